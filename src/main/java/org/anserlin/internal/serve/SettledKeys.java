package org.anserlin.internal.serve;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.LayoutChoice;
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
        LayoutChoice choice = design.choice();
        Map<String, String> values = new HashMap<>(choice == null ? Map.of() : choice.keys());
        values.put("frequency", Quantity.FREQUENCY.print(spec.frequencyHz()));
        values.put("array.elements", String.valueOf(array.elements()));
        values.put("array.rows", String.valueOf(array.rows()));
        values.put("array.columns", String.valueOf(array.columns()));
        values.put("array.feed", array.feed().name().toLowerCase(Locale.ROOT));
        values.put("array.spacing", wavelengths(array.spacingMm(), spec));
        values.put("array.column_spacing", wavelengths(array.columnSpacingMm(), spec));
        values.put("array.steer", Decimals.trimmed(array.steerDeg(), 2) + " deg");
        values.put("array.steer_x", Decimals.trimmed(array.steerXDeg(), 2) + " deg");
        return values;
    }

    private static String wavelengths(double lengthMm, Spec spec) {
        return Decimals.trimmed(lengthMm / spec.wavelengthMm(), 3) + " wavelengths";
    }
}
