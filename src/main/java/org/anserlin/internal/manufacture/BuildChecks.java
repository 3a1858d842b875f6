package org.anserlin.internal.manufacture;

import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.MastClamp;
import org.anserlin.internal.spec.PanelFit;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spacings;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Finds overlaps, missing clearances and broken shop rules. */
public final class BuildChecks {
    private static final double CHORD_ERROR_MM = 0.005;

    /** The least air between two elements, and the least that a tile overlaps the edge of its window. */
    private static final double LEAST_GAP_MM = 0.5;

    /** With less ground than this beyond an element, a prediction for an infinite ground misleads. */
    private static final double LEAST_MARGIN_WAVELENGTHS = 0.25;

    /** And with less than this, so does one for the real plane, which leaves out what an edge does to the match. */
    private static final double LEAST_SOLVED_MARGIN_WAVELENGTHS = 0.1;

    /** Assumed, for a plane that only a mast clamp holds: thinner sheet, or a board, needs stiffening if it is longer. */
    private static final double THINNEST_ON_A_MAST_MM = 1.5;

    private static final double LONGEST_THIN_ON_A_MAST_MM = 300;

    private static final String NO_TILES =
            " set ground.tiles = false and set ground.metal = \"brass\" and remove ground.tile_thickness.";

    private final ArrayDesign design;
    private final Spec spec;
    private final MadeParts madeParts;
    private final Findings findings = new Findings();

    private BuildChecks(ArrayDesign design) {
        this.design = design;
        this.spec = design.spec();
        this.madeParts = MadeParts.of(design);
    }

    /**
     * Returns warnings for what can be built only with care.
     *
     * @throws InputException for what cannot be built at all
     */
    public static List<String> check(ArrayDesign design) {
        return new BuildChecks(design).run();
    }

    private List<String> run() {
        if (spec.array().isPanel()) {
            Bounds plane = madeParts.ground().outline().bounds();
            PanelFit.on(spec, plane.widthMm(), plane.lengthMm())
                    .requireBoard(ShopSpec.Size.of(plane.widthMm(), plane.lengthMm()));
        }
        ShopRules rules = new ShopRules(spec, findings);
        madeParts.elementParts().forEach(part -> part.check(rules, findings));
        checkNeighbours();
        checkPlaneCovers();
        checkHoles(madeParts.ground());

        for (TilePart tile : madeParts.tiles()) {
            checkHoles(tile.plate());
            rules.check(tile.plate());
        }
        checkTiles();
        checkScrewHeads();
        checkMast();
        if (!spec.groundIsBoard()) {
            rules.check(madeParts.ground());
            rules.checkPlane(madeParts.ground());
        }
        rules.checkStock(madeParts, spec);
        return findings.warningsOrThrow();
    }

    private void checkNeighbours() {
        List<Element> row = PartialView.inOrder(design);
        double widest =
                row.stream().mapToDouble(e -> e.shape().outerRadiusMm()).max().orElseThrow();
        double highest =
                row.stream().mapToDouble(e -> e.shape().heightMm()).max().orElseThrow();
        String fix = widenSpacing(2 * widest + highest);
        for (int i = 1; i < row.size(); i++) {
            for (Element before : row.subList(0, i)) {
                checkGap(before, row.get(i), fix);
            }
        }
    }

    private void checkGap(Element one, Element other, String fix) {
        double clear = Math.min(one.shape().heightMm(), other.shape().heightMm());
        if (one.centre().distanceTo(other.centre())
                >= one.shape().outerRadiusMm() + other.shape().outerRadiusMm() + clear) {
            return;
        }
        DistanceOp distance = new DistanceOp(metal(one), metal(other));
        String pair = one.id() + " and " + other.id();
        String place = Words.at(Jts.point(distance.nearestPoints()[0]));
        if (distance.distance() < LEAST_GAP_MM) {
            findings.refuse("array.spacing", "elements " + pair + " would touch at " + place + ".", fix);
        } else if (distance.distance() < clear) {
            findings.warn(
                    "neighbours",
                    "Elements " + pair + " come within " + Words.mm(distance.distance()) + " of each other at " + place
                            + ", less than their height, and will couple strongly. " + fix);
        }
    }

    private void checkPlaneCovers() {
        Polygon plane = madeParts.ground().outline().toJts(CHORD_ERROR_MM);
        IndexedFacetDistance edge = new IndexedFacetDistance(plane.getExteriorRing());
        boolean solved = design.isSolvedOnItsPlane();
        double leastMm = (solved ? LEAST_SOLVED_MARGIN_WAVELENGTHS : LEAST_MARGIN_WAVELENGTHS) * spec.wavelengthMm();
        for (Element element : design.elements()) {
            Polygon metal = metal(element);
            Polygon footprint = madeParts.footprint(element).toJts(CHORD_ERROR_MM);
            String name = element.id() + " at " + Words.at(element.centre());
            if (!plane.covers(footprint)) {
                refusePlane(
                        (spec.ground().tiles() ? "the tile of " : "element ") + name
                                + " reaches beyond the ground plane.",
                        Math.max(
                                footprint.getEnvelopeInternal().getMaxX(),
                                -footprint.getEnvelopeInternal().getMinX()));
            } else if (edge.isWithinDistance(metal, leastMm)) {
                findings.warn(
                        "margin",
                        "The ground plane ends " + Words.mm(edge.distance(metal)) + " from element " + name
                                + (solved
                                        ? ", under a tenth of a wavelength; the predictions leave out how so near an edge detunes it. "
                                        : ", under a quarter wavelength; the predictions assume an infinite ground. ")
                                + enlargePlane());
            }
        }
        if (madeParts.ground().holes(Hole.Kind.FIXING).size() < 2) {
            findings.warn("fixing", "The ground plane has no room for holes to mount it by. " + enlargePlane());
        }
    }

    private void checkHoles(Plate plate) {
        for (Web web : Web.narrowerThan(0, plate)) {
            String cause = "on " + plate.name() + ", " + web.between() + " run into each other.";
            if (web.other() == null && plate.equals(madeParts.ground())) {
                refusePlane(
                        "hole " + web.hole().id() + " at " + Words.at(web.hole().centre())
                                + " lies beyond the ground plane's edge.",
                        Math.abs(web.hole().centre().x()) + web.hole().diameterMm() / 2);
            } else if (web.touches(Hole.Kind.POST) || web.touches(Hole.Kind.SPACER)) {
                findings.refuse(
                        "element.post_diameter",
                        cause,
                        "Set element.posts = 1 and set element.post_diameter = \""
                                + Words.mm(Math.max(0.5, spec.element().postDiameterMm() / 2)) + "\".");
            } else if (web.touches(Hole.Kind.PROBE)) {
                findings.refuse(
                        "interconnect.cable",
                        cause,
                        "Remove element.sector and remove element.fin_length, to have the probes placed clear of each other.");
            } else {
                findings.refuse(
                        "array.spacing",
                        cause,
                        widenSpacing(spec.array().leastSpacingMm()
                                        + 2 * (spec.shop().narrowestWebMm() - web.widthMm())
                                        + TileLayout.JOINT_MM)
                                + (spec.ground().tiles() ? " Or" + NO_TILES : ""));
            }
        }
    }

    private void checkTiles() {
        double widest = madeParts.ground().holes(Hole.Kind.WINDOW).stream()
                .mapToDouble(Hole::diameterMm)
                .max()
                .orElse(0);
        for (TilePart tile : madeParts.tiles()) {
            Bounds bounds = tile.plate().outline().bounds();
            if (Math.min(bounds.widthMm(), bounds.lengthMm()) < widest + 2 * LEAST_GAP_MM) {
                findings.refuse(
                        "ground.tiles",
                        tile.name() + " is " + Words.mm(bounds.lengthMm()) + " long, and cannot cover the window of "
                                + Words.mm(widest) + " that its probes and posts need in the plane.",
                        widenSpacing(Math.max(spec.array().leastSpacingMm(), widest)
                                        + 2 * LEAST_GAP_MM
                                        + TileLayout.JOINT_MM)
                                + " Or" + NO_TILES);
            }
            for (Element element : tile.elements()) {
                double radius = element.shape().outerRadiusMm();
                if (radius > bounds.max().y()) {
                    findings.warn(
                            "overhang",
                            "Element " + element.id() + " overhangs the joint between two tiles by "
                                    + Words.mm(radius - bounds.max().y()) + ". "
                                    + widenSpacing(2 * Math.ceil(radius) + TileLayout.JOINT_MM));
                }
            }
        }
    }

    private void checkMast() {
        MastClamp clamp = spec.ground().mast();
        Plate plane = madeParts.ground();
        if (clamp == null) {
            return;
        }
        Bounds bounds = plane.outline().bounds();
        if (plane.holes(Hole.Kind.MAST).isEmpty()) {
            findings.refuse(
                    spec.states("ground.mast_diameter") ? "ground.mast_diameter" : "ground.mast_pitch",
                    "the ground plane has no room for two U-bolts with legs " + Words.mm(clamp.pitchMm())
                            + " apart, clear of the elements and the feed.",
                    "To have the plane fitted, "
                            + (plane.isRound()
                                    ? "remove ground.diameter."
                                    : "remove ground.width and remove ground.length."));
        } else if ((spec.groundIsBoard() || plane.thicknessMm() < THINNEST_ON_A_MAST_MM)
                && bounds.lengthMm() > LONGEST_THIN_ON_A_MAST_MM) {
            findings.warn(
                    "mast",
                    "The ground plane is too limber to hang from two U-bolts alone. Screw a length of angle along each long edge, by the holes F.");
        }
    }

    private void checkScrewHeads() {
        for (Fastener fastener : madeParts.fasteners()) {
            for (Fastener.Seat seat : fastener.seats()) {
                checkScrewHead(fastener, seat.underHead().plan());
            }
        }
    }

    private void checkScrewHead(Fastener fastener, Vec2 centre) {
        for (Element element : design.elements()) {
            double reach = element.centre().distanceTo(centre) - fastener.size().headDiameterMm() / 2;
            if (reach >= MadeParts.fringeRadiusMm(element.shape()) - LEAST_GAP_MM) {
                continue;
            }
            String screw = "screw for the " + fastener.holds() + " at " + Words.at(centre);
            if (reach < element.shape().outerRadiusMm()) {
                findings.refuse(
                        "array.spacing",
                        "the " + screw + " would stand under element " + element.id() + ".",
                        widenSpacing(spec.array().leastSpacingMm()
                                + 2 * (MadeParts.fringeRadiusMm(element.shape()) - reach)));
            } else {
                findings.warn(
                        "screw",
                        "The " + screw + " stands in the fringing field of element " + element.id()
                                + ". Countersink it, or use a plastic one.");
            }
        }
    }

    private void refusePlane(String cause, double reachXMm) {
        String key = madeParts.ground().isRound()
                ? "ground.diameter"
                : reachXMm > madeParts.ground().outline().bounds().max().x() ? "ground.width" : "ground.length";
        findings.refuse(key, cause, enlargePlane() + new GroundFit(design, madeParts).advice());
    }

    private String enlargePlane() {
        GroundLayout layout = new GroundLayout(design, madeParts.elementParts(), madeParts.tiles());
        return madeParts.ground().isRound()
                ? "Set ground.diameter to " + Words.mm(layout.fittedMm(Vec2::length))
                        + ", or leave it out to have the plane fitted."
                : "Set ground.width to " + Words.mm(layout.fittedMm(Vec2::x)) + " and ground.length to "
                        + Words.mm(layout.fittedMm(Vec2::y)) + ", or leave them out to have the plane fitted.";
    }

    private String widenSpacing(double spacingMm) {
        double wavelengths = Math.ceil(100 * spacingMm / spec.wavelengthMm()) / 100;
        if (spec.array().isPanel()) {
            return "Set " + Spacings.atLeast(spec, wavelengths) + ".";
        }
        return "Widen array.spacing to " + Decimals.fixed(wavelengths, 2) + " wavelengths or more.";
    }

    private Polygon metal(Element element) {
        return madeParts.plan(element).toJts(CHORD_ERROR_MM);
    }
}
