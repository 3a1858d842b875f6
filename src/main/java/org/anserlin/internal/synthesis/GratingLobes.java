package org.anserlin.internal.synthesis;

import java.util.Optional;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** Warns when the spacing lets a second beam rise above the horizon. */
public final class GratingLobes {
    private GratingLobes() {}

    public static Optional<String> warning(Spec spec) {
        int count = spec.array().elements();
        double spacing = spec.array().spacingMm() / spec.wavelengthMm();
        double steer = Math.sin(Math.toRadians(spec.array().steerDeg()));
        double nearest = Math.abs(steer) - 1 / spacing;
        if (count == 1 || nearest < -1) {
            return Optional.empty();
        }
        double lobeDeg = Math.toDegrees(Math.asin(nearest));
        String where = steer == 0 ? "±" + Decimals.fixed(-lobeDeg, 0) : Decimals.fixed(Math.signum(steer) * lobeDeg, 0);
        // At this spacing the lobe's first null, and so all of it, stays below the horizon.
        double safe = Math.floor(100 * (1 - 1.0 / count) / (1 + Math.abs(steer))) / 100;
        return Optional.of("A spacing of " + Decimals.trimmed(spacing, 2) + " wavelengths puts a grating lobe at "
                + where + "°. It is gone at " + Decimals.fixed(Math.max(0.5, safe), 2) + " wavelengths.");
    }
}
