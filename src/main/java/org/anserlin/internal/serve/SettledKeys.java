package org.anserlin.internal.serve;

import java.util.Locale;
import java.util.Map;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Quantity;

/** The values that a design came to have, whether or not its file gave them. The form shows them in blank fields. */
final class SettledKeys {
    private SettledKeys() {}

    static Map<String, String> of(ArrayDesign design) {
        Spec spec = design.spec();
        ArraySpec array = spec.array();
        return Map.of(
                "frequency",
                Quantity.FREQUENCY.print(spec.frequencyHz()),
                "array.elements",
                String.valueOf(array.elements()),
                "array.rows",
                String.valueOf(array.rows()),
                "array.columns",
                String.valueOf(array.columns()),
                "array.steer",
                Decimals.trimmed(array.steerDeg(), 2) + " deg",
                "array.steer_x",
                Decimals.trimmed(array.steerXDeg(), 2) + " deg",
                "array.feed",
                array.feed().name().toLowerCase(Locale.ROOT),
                "array.spacing",
                wavelengths(array.spacingMm(), spec),
                "array.column_spacing",
                wavelengths(array.columnSpacingMm(), spec));
    }

    private static String wavelengths(double lengthMm, Spec spec) {
        return Decimals.trimmed(lengthMm / spec.wavelengthMm(), 3) + " wavelengths";
    }
}
