package org.anserlin.internal.spec;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [goal]} table. Each goal holds across the band, or at the frequency if there is none. Null stands for one
 * that is not stated.
 *
 * @param gainDbic at least, in the wanted direction
 * @param mostGain whether all the gain that the size allows is asked for, in place of a figure
 * @param axialRatioDb at most, in the wanted direction
 * @param returnLossDb at least; positive
 * @param sidelobeDb at most, anywhere in front; negative
 * @param size of the largest ground plane, either way round
 */
public record GoalSpec(
        @Nullable Double gainDbic,
        boolean mostGain,
        @Nullable Double axialRatioDb,
        @Nullable Double returnLossDb,
        @Nullable Double sidelobeDb,
        ShopSpec.@Nullable Size size) {
    public static final GoalSpec NONE = new GoalSpec(null, false, null, null, null, null);

    public static GoalSpec of(Spec spec) {
        return Objects.requireNonNullElse(spec.goal(), NONE);
    }

    /** Whether a plane of these sides is within the size, if there is one. */
    public boolean allows(double oneMm, double otherMm) {
        return size == null || size.holds(ShopSpec.Size.of(oneMm, otherMm));
    }

    public boolean allows(GroundPlane plane) {
        return allows(plane.alongXMm(), plane.alongYMm());
    }
}
