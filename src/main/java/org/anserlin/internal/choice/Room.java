package org.anserlin.internal.choice;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.anserlin.internal.design.PlaneSizes;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GroundSpec;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spacings;
import org.anserlin.internal.spec.Spec;

/** The spacings at which rows and columns of elements fit the goal's size, the plane that is pinned, and the shop's stock. */
final class Room {
    /** In wavelengths, as are the next three. The first leaves every element room; past the last, a grating lobe rises. */
    private static final List<Double> SPACINGS = List.of(0.7, 0.75, 0.8, 0.85, 0.9, 0.95);

    private static final double USUAL = 0.75;

    /** Closer than this, strong elements touch. */
    private static final double TIGHTEST = 0.63;

    /** Refinement may enlarge the elements by about this much. */
    private static final double GROWTH = 0.005;

    /** Of the spacing at which a grating lobe's peak reaches the horizon, at the band's upper edge. */
    private static final double GRATING_SHARE = 0.95;

    private final Spec spec;
    private final double rimMm;
    private final boolean bounded;

    /** Each is a width and a length that no plane may pass; a layout need fit only one. */
    private final List<Vec2> boxesMm;

    /** If not {@code bounded}, everything fits, at the narrowest usual spacing. */
    Room(Spec spec, Shape element, boolean bounded) {
        this.bounded = bounded;
        this.spec = spec;
        rimMm = PlaneSizes.reachMm(spec, element) + GROWTH * spec.wavelengthMm();
        GroundSpec ground = spec.ground();
        double free = Double.POSITIVE_INFINITY;
        List<ShopSpec.Size> sizes = Stream.concat(
                        Stream.ofNullable(GoalSpec.of(spec).size()),
                        spec.shop().largestPlaneMm(spec.groundIsBoard()).stream())
                .toList();
        double shortMm =
                sizes.stream().mapToDouble(ShopSpec.Size::shortMm).min().orElse(free);
        double longMm = sizes.stream().mapToDouble(ShopSpec.Size::longMm).min().orElse(free);
        boxesMm = Stream.of(new Vec2(shortMm, longMm), new Vec2(longMm, shortMm))
                .map(box -> ground.shape() == GroundSpec.Outline.CIRCLE
                        ? new Vec2(1, 1)
                                .times(Objects.requireNonNullElse(ground.diameterMm(), PlaneSizes.roundedDown(shortMm)))
                        : new Vec2(
                                Objects.requireNonNullElse(ground.widthMm(), PlaneSizes.roundedDown(box.x())),
                                Objects.requireNonNullElse(ground.lengthMm(), PlaneSizes.roundedDown(box.y()))))
                .distinct()
                .toList();
    }

    /** Along x and y, in wavelengths; empty if they do not fit. */
    List<Vec2> spacings(int rows, int columns) {
        ArraySpec array = spec.array();
        boolean forGain =
                GoalSpec.of(spec).gainDbic() != null || GoalSpec.of(spec).mostGain();
        boolean pinnedY = spec.states("array.spacing");
        boolean pinnedX = spec.states("array.column_spacing") || pinnedY;
        Set<Vec2> found = new LinkedHashSet<>();
        for (double wanted : bounded ? SPACINGS : SPACINGS.subList(0, 1)) {
            Vec2 free = new Vec2(
                    pinnedX
                            ? columnSpacingMm() / spec.wavelengthMm()
                            : withoutGratingLobe(wanted, columns, array.steerXDeg()),
                    pinnedY
                            ? array.spacingMm() / spec.wavelengthMm()
                            : withoutGratingLobe(wanted, rows, array.steerDeg()));
            if (forGain || wanted <= USUAL) {
                boxesMm.stream()
                        .map(box -> bounded ? squeezed(free, rows, columns, box) : free)
                        .filter(fit -> fit.x() >= (pinnedX ? free.x() : Math.min(free.x(), TIGHTEST))
                                && fit.y() >= (pinnedY ? free.y() : Math.min(free.y(), TIGHTEST)))
                        .max(Comparator.comparingDouble(fit -> fit.x() * fit.y()))
                        .ifPresent(fit -> found.add(new Vec2(
                                columns == 1 ? USUAL : fit.x(), rows > 1 ? fit.y() : columns > 1 ? fit.x() : USUAL)));
            }
        }
        return List.copyOf(found);
    }

    /** Of the smallest plane that could hold it. */
    double areaMm2(Layout layout) {
        return (2 * rimMm + (layout.columns() - 1) * layout.columnSpacing() * spec.wavelengthMm())
                * (2 * rimMm + (layout.rows() - 1) * layout.spacing() * spec.wavelengthMm());
    }

    private double columnSpacingMm() {
        return spec.states("array.column_spacing")
                ? spec.array().columnSpacingMm()
                : spec.array().spacingMm();
    }

    private double withoutGratingLobe(double wanted, int count, double steerDeg) {
        double onset = 1 / (1 + Math.abs(Math.sin(Math.toRadians(steerDeg)))) / (1 + spec.bandReach());
        double widest = Math.floor(100 * GRATING_SHARE * onset) / 100;
        return count == 1
                ? wanted
                : Math.min(wanted, Math.max(widest, Math.min(TIGHTEST, Spacings.withoutGratingLobe(count, steerDeg))));
    }

    /** A spacing is negative where even one element does not fit. */
    private Vec2 squeezed(Vec2 wanted, int rows, int columns, Vec2 boxMm) {
        Vec2 spare = new Vec2(boxMm.x() - 2 * rimMm, boxMm.y() - 2 * rimMm).times(1 / spec.wavelengthMm());
        if (spec.ground().shape() == GroundSpec.Outline.CIRCLE) {
            Vec2 span = new Vec2((columns - 1) * wanted.x(), (rows - 1) * wanted.y());
            spare = spare.x() < span.length() && spare.x() > 0 ? span.times(spare.x() / span.length()) : spare;
        }
        return new Vec2(squeezed(wanted.x(), columns, spare.x()), squeezed(wanted.y(), rows, spare.y()));
    }

    private static double squeezed(double wanted, int count, double spare) {
        return spare < 0 ? -1 : count == 1 ? wanted : Math.min(wanted, Math.floor(200 * spare / (count - 1)) / 200);
    }
}
