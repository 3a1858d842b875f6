package org.anserlin.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.FeedFootprint;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GridSpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.GroundSpec;
import org.anserlin.internal.spec.MastClamp;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.jspecify.annotations.Nullable;

/** The ground planes that an array could stand on: those of the user's sizes that hold its elements, feed and fixings. */
public final class PlaneSizes {
    /** Beyond the tiles and the elements' fringe: room for the fixing holes. */
    private static final double FIXING_MARGIN_MM = 14;

    /** The most that a tile's screws and rim take beside an element's fringe. */
    static final double TILE_RIM_MM = 12;

    /** Nearer to the metal than this, an edge would detune the element. */
    private static final double LEAST_MARGIN_WAVELENGTHS = 0.15;

    /** Of a side. The edges' effect repeats, more weakly, each time that both have moved by a wavelength. */
    private static final double MOST_EXTRA_WAVELENGTHS = 2;

    private static final double AMPLE_EXTRA_WAVELENGTHS = 0.7;

    private static final double SIZE_STEP_MM = 5;

    /** Refinement may enlarge the elements by about this much, and the feed and fixings move out with them. */
    private static final double GROWTH_WAVELENGTHS = 0.015;

    /** A long plane's length matters little, and is tried in steps of this share of it. */
    private static final double LEAST_STEP_SHARE = 0.025;

    /** A longer plane keeps its least length: its ends touch few of its elements, and each trial is costly. */
    private static final double LONGEST_VARIED_WAVELENGTHS = 25;

    private final Spec spec;
    private final double spareMm;
    /** Turned quadrants cancel their cross-polar field only on a plane that turns into itself too. */
    private final boolean square;

    private final Side width;
    private final Side length;

    /** The sizes that one side may have, in steps from the least. */
    private record Side(double leastMm, double mostMm, double fineMm, double coarseMm) {
        List<Double> coarse() {
            return steps(leastMm, mostMm, coarseMm);
        }

        List<Double> near(double sizeMm) {
            return steps(
                    Math.max(leastMm, sizeMm - coarseMm + fineMm),
                    Math.min(mostMm, sizeMm + coarseMm - fineMm),
                    fineMm);
        }

        private static List<Double> steps(double fromMm, double toMm, double stepMm) {
            return DoubleStream.iterate(fromMm, size -> size <= toMm, size -> size + stepMm)
                    .boxed()
                    .toList();
        }
    }

    /** None is smaller than the request's plane, if it has one already. {@code spareMm} is left free all round. */
    PlaneSizes(Spec spec, List<Element> elements, Feed feed, double spareMm) {
        this.spareMm = spareMm;
        this.spec = spec;
        GroundSpec ground = spec.ground();
        List<FeedFootprint.Disc> needs = new ArrayList<>(FeedFootprint.onThePlane(spec, feed));
        for (Element element : elements) {
            double fringeMm = fringeMm(element.shape());
            needs.add(new FeedFootprint.Disc(element.centre(), reachMm(spec, element.shape())));
            if (ground.tiles()) {
                tileCorners(element, fringeMm)
                        .forEach(corner -> needs.add(new FeedFootprint.Disc(corner, FIXING_MARGIN_MM)));
            }
        }
        MastClamp mast = ground.mast();
        if (mast != null) {
            MastHoles.of(spec, elements, feed, this::insideStatedMm)
                    .forEach(leg -> needs.add(new FeedFootprint.Disc(leg, MastHoles.roomMm(mast))));
        }
        GroundPlane earlier = ground.plane();
        boolean round = ground.shape() == GroundSpec.Outline.CIRCLE;
        ArraySpec array = spec.array();
        GridSpec grid = array.grid();
        square = grid != null
                && grid.rotation() == GridSpec.Rotation.SEQUENTIAL
                && array.rows() == array.columns()
                && array.spacingMm() == array.columnSpacingMm()
                && ground.widthMm() == null
                && ground.lengthMm() == null;
        width = side(
                round ? ground.diameterMm() : ground.widthMm(),
                needs,
                round ? Vec2::length : square ? place -> Math.max(Math.abs(place.x()), Math.abs(place.y())) : Vec2::x,
                earlier == null ? 0 : earlier.alongXMm());
        length = round || square
                ? width
                : side(ground.lengthMm(), needs, Vec2::y, earlier == null ? 0 : earlier.alongYMm());
    }

    /** How far from an element's centre the plane must reach. */
    public static double reachMm(Spec spec, Shape shape) {
        return Math.max(
                fringeMm(shape) + FIXING_MARGIN_MM,
                shape.outerRadiusMm() + LEAST_MARGIN_WAVELENGTHS * spec.wavelengthMm());
    }

    /** To a size that a plane may be given. */
    public static double roundedDown(double sizeMm) {
        return SIZE_STEP_MM * Math.floor(sizeMm / SIZE_STEP_MM);
    }

    private static double fringeMm(Shape shape) {
        return shape.outerRadiusMm() + 2 * shape.heightMm();
    }

    /** With room left for refinement to enlarge the elements, if the goal's size has that. */
    static PlaneSizes beforeRefinement(Spec spec, List<Element> elements, Feed feed) {
        PlaneSizes roomy = new PlaneSizes(spec, elements, feed, GROWTH_WAVELENGTHS * spec.wavelengthMm());
        return GoalSpec.of(spec).allows(roomy.coarse().get(0)) ? roomy : new PlaneSizes(spec, elements, feed, 0);
    }

    /** Of the largest tile that an element with this fringe could have. */
    static List<Vec2> tileCorners(Element element, double fringeMm) {
        return IntStream.range(0, 4)
                .mapToObj(corner -> element.pose()
                        .place(new Vec2(
                                (fringeMm + TILE_RIM_MM) * (corner % 2 == 0 ? 1 : -1),
                                (fringeMm + 1) * (corner < 2 ? 1 : -1))))
                .toList();
    }

    /** How far a point lies inside those edges that the user has fixed. */
    private double insideStatedMm(Vec2 point) {
        GroundSpec ground = spec.ground();
        double free = Double.POSITIVE_INFINITY;
        return Math.min(
                Objects.requireNonNullElse(ground.diameterMm(), free) / 2 - point.length(),
                Math.min(
                        Objects.requireNonNullElse(ground.widthMm(), free) / 2 - Math.abs(point.x()),
                        Objects.requireNonNullElse(ground.lengthMm(), free) / 2 - Math.abs(point.y())));
    }

    /** In steps of about a tenth of a wavelength, the smallest first. */
    List<GroundPlane> coarse() {
        return planes(width.coarse(), worthTrying(length.coarse()));
    }

    /** In finer steps about one of those, the smallest first. */
    List<GroundPlane> near(GroundPlane plane) {
        return planes(width.near(plane.alongXMm()), worthTrying(length.near(plane.alongYMm())));
    }

    private List<Double> worthTrying(List<Double> lengthsMm) {
        return length.leastMm > LONGEST_VARIED_WAVELENGTHS * spec.wavelengthMm() ? List.of(length.leastMm) : lengthsMm;
    }

    /** With about half a wavelength beyond the metal, for an array too large to be solved on any. */
    GroundPlane ample() {
        double extraMm = SIZE_STEP_MM * Math.ceil(AMPLE_EXTRA_WAVELENGTHS * spec.wavelengthMm() / SIZE_STEP_MM);
        return planes(
                        List.of(Math.min(width.mostMm, width.leastMm + extraMm)),
                        List.of(Math.min(length.mostMm, length.leastMm + extraMm)))
                .get(0);
    }

    /** The planes that differ from one in width alone, or else in length alone, the smallest first. */
    List<GroundPlane> beside(GroundPlane plane, boolean wider) {
        return wider
                ? planes(width.coarse(), List.of(plane.alongYMm()))
                : planes(List.of(plane.alongXMm()), worthTrying(length.coarse()));
    }

    /** Whether the shop's profile, if there is one, has so large a board or sheet. */
    boolean canBeMade(GroundPlane plane) {
        return spec.shop()
                .largestPlaneMm(spec.groundIsBoard())
                .map(largest -> largest.holds(ShopSpec.Size.of(plane.alongXMm(), plane.alongYMm())))
                .orElse(true);
    }

    /** Within the goal's size or, if none is, the smallest. */
    private List<GroundPlane> planes(List<Double> widthsMm, List<Double> lengthsMm) {
        List<GroundPlane> all = allPlanes(widthsMm, lengthsMm);
        List<GroundPlane> allowed =
                all.stream().filter(GoalSpec.of(spec)::allows).toList();
        return allowed.isEmpty() ? allPlanes(List.of(width.leastMm), List.of(length.leastMm)) : allowed;
    }

    private List<GroundPlane> allPlanes(List<Double> widthsMm, List<Double> lengthsMm) {
        if (spec.ground().shape() == GroundSpec.Outline.CIRCLE) {
            return widthsMm.stream().map(GroundPlane::disc).toList();
        }
        if (square) {
            return widthsMm.stream()
                    .map(sideMm -> GroundPlane.rectangle(sideMm, sideMm))
                    .toList();
        }
        return widthsMm.stream()
                .flatMap(widthMm -> lengthsMm.stream().map(lengthMm -> GroundPlane.rectangle(widthMm, lengthMm)))
                .sorted(Comparator.comparingDouble(GroundPlane::areaMm2))
                .toList();
    }

    private Side side(
            @Nullable Double givenMm, List<FeedFootprint.Disc> needs, ToDoubleFunction<Vec2> reach, double earlierMm) {
        if (givenMm != null) {
            return new Side(givenMm, givenMm, SIZE_STEP_MM, SIZE_STEP_MM);
        }
        double halfMm = needs.stream()
                .mapToDouble(need -> Math.abs(reach.applyAsDouble(need.centre())) + need.radiusMm() + spareMm)
                .max()
                .orElseThrow();
        double leastMm = Math.max(earlierMm, SIZE_STEP_MM * Math.ceil(2 * halfMm / SIZE_STEP_MM));
        double stepMm = Math.max(spec.wavelengthMm() / 10, LEAST_STEP_SHARE * leastMm);
        double fineMm = SIZE_STEP_MM * Math.max(1, Math.round(stepMm / 3 / SIZE_STEP_MM));
        return new Side(
                leastMm,
                leastMm + MOST_EXTRA_WAVELENGTHS * spec.wavelengthMm(),
                fineMm,
                fineMm * Math.max(1, Math.round(stepMm / fineMm)));
    }
}
