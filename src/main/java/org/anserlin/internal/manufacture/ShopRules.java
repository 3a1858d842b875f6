package org.anserlin.internal.manufacture;

import java.util.Comparator;
import java.util.stream.Stream;
import org.anserlin.internal.spec.Construction;
import org.anserlin.internal.spec.PanelFit;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;

/** Holds each part to what the shop says that it can make. Under a profile a broken limit is refused. Without one another process may manage, so it is a warning. */
final class ShopRules {
    /** Sizing works right up to a rule, and rounds. */
    private static final double SLACK_MM = 0.005;

    private static final String DRILL = "Drill the small holes after cutting";

    private final Spec spec;
    private final ShopSpec shop;
    private final Findings findings;
    private final boolean folded;

    ShopRules(Spec spec, Findings findings) {
        this.spec = spec;
        this.shop = spec.shop();
        this.folded = spec.element().construction() == Construction.FOLDED;
        this.findings = findings;
    }

    void check(Plate plate) {
        plate.holes().stream().min(Comparator.comparingDouble(Hole::diameterMm)).ifPresent(hole -> {
            String what = "hole " + hole.id() + " at " + Words.at(hole.centre());
            require("smallest_hole", shop.smallestHoleMm(), hole.diameterMm(), plate.name(), what, DRILL);
            refuseKerf(hole.diameterMm(), what + " of " + plate.name());
        });
        Web.narrowerThan(shop.narrowestWebMm(), plate).stream()
                .filter(web -> web.widthMm() > 0)
                .findFirst()
                .ifPresent(web -> require(
                        "narrowest_web",
                        shop.narrowestWebMm(),
                        web.widthMm(),
                        plate.name(),
                        "the web between " + web.between(),
                        DRILL));
    }

    void checkStock(MadeParts madeParts, Spec spec) {
        for (CutPart piece : Stream.concat(madeParts.blanks().stream(), madeParts.tileCuts().stream())
                .filter(part -> !part.isBoard(spec) && !Nesting.fits(part, shop))
                .sorted(Comparator.comparingDouble(part -> -Nesting.stockNeededMm(part, shop)))
                .toList()) {
            findings.warn(
                    "stock",
                    piece.name() + " does not fit the stock sheet of " + Words.mm(shop.stockWidthMm()) + " × "
                            + Words.mm(shop.stockLengthMm())
                            + ", and is left out of the nest. Raise shop.stock_width and shop.stock_length to "
                            + Words.mm(Math.ceil(Nesting.stockNeededMm(piece, shop))) + " or more.");
        }
    }

    /** A plane of sheet metal is not nested, so it may be as large as the stock. */
    void checkPlane(Plate plane) {
        Bounds size = plane.outline().bounds();
        shop.largestPlaneMm(false)
                .filter(most -> !most.holds(ShopSpec.Size.of(size.widthMm(), size.lengthMm())))
                .ifPresent(most -> findings.warn(
                        "plane",
                        "The ground plane (" + Words.mm(size.widthMm()) + " × " + Words.mm(size.lengthMm())
                                + ") is larger than the "
                                + Words.mm(most.shortMm()) + " × " + Words.mm(most.longMm()) + " sheet that "
                                + shop.title()
                                + " stocks. " + smaller(size, most)
                                + ", or find a larger sheet and set shop.stock_width and shop.stock_length."));
    }

    private String smaller(Bounds plane, ShopSpec.Size most) {
        return spec.array().isPanel()
                ? PanelFit.on(spec, plane.widthMm(), plane.lengthMm())
                        .stepsToFit(most)
                        .map(steps -> "To fit that, " + steps)
                        .orElse("Use a smaller plane")
                : "Use fewer elements or a closer array.spacing";
    }

    void require(String key, double leastMm, double actualMm, String part, String what, String remedy) {
        if (actualMm <= 0 || actualMm >= leastMm - SLACK_MM) {
            return;
        }
        String cause = part + ": " + what + " measures " + Words.mm(actualMm) + ", but shop." + key + " is "
                + Words.mm(leastMm) + ".";
        String fix = remedy + ", or find a shop that can make " + Words.mm(Math.floor(100 * actualMm) / 100)
                + " and set shop." + key + " to that.";
        if (shop.profile() == null) {
            findings.warn(key + part, cause + " " + fix);
        } else {
            // Drilling changes no key, so under a profile it needs the limit lowered too.
            String own = remedy.equals(DRILL)
                    ? "If the shop can make it, or you will drill it yourself, set shop." + key + " to "
                            + Words.mm(Math.floor(100 * actualMm) / 100) + "."
                    : fix;
            findings.refuse(
                    "shop." + key,
                    cause,
                    own
                            + (folded
                                    ? " Or set element.construction = \"standoff\", which is flat and stands on a circuit board."
                                    : ""));
        }
    }

    void refuseKerf(double openingMm, String what) {
        if (openingMm > 0 && shop.kerfMm() >= openingMm) {
            findings.refuse(
                    "shop.kerf",
                    "a cut " + Words.mm(shop.kerfMm()) + " wide cannot make " + what + ", which measures "
                            + Words.mm(openingMm) + ".",
                    "Use a narrower cut, or set shop.kerf to 0 mm and leave it to the cutter.");
        }
    }
}
