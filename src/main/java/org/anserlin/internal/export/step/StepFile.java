package org.anserlin.internal.export.step;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.units.Decimals;

/** The numbered entities of one ISO 10303-21 file, and how its values are spelt. */
final class StepFile {
    /** Well below the 0.1 nm at which Open CASCADE starts to mend edges. */
    private static final int LENGTH_PLACES = 9;

    private static final int RATIO_PLACES = 12;

    private final StringBuilder data = new StringBuilder();
    private final Map<String, String> shared = new HashMap<>();
    private int count;

    /** Adds an entity and returns the reference to it. */
    String add(String type, String... attributes) {
        return addRecord(record(type, attributes));
    }

    /** As {@link #add}, but all equal entities are one. */
    String share(String type, String... attributes) {
        return shared.computeIfAbsent(record(type, attributes), this::addRecord);
    }

    /** Adds an entity of several types at once. The records must be in alphabetical order. */
    String addComplex(String... records) {
        return addRecord("(" + String.join(" ", records) + ")");
    }

    String point(Vec3 point) {
        return share("CARTESIAN_POINT", "''", list(length(point.x()), length(point.y()), length(point.z())));
    }

    String direction(Vec3 unit) {
        return share("DIRECTION", "''", list(ratio(unit.x()), ratio(unit.y()), ratio(unit.z())));
    }

    String axes(Vec3 origin, Vec3 z, Vec3 x) {
        return add("AXIS2_PLACEMENT_3D", "''", point(origin), direction(z), direction(x));
    }

    /** The header has no time, so that the same design gives the same bytes. */
    String text(String name) {
        return String.join(
                ";\n",
                "ISO-10303-21",
                "HEADER",
                record("FILE_DESCRIPTION", list(string(name)), "'2;1'"),
                record(
                        "FILE_NAME",
                        string(name),
                        "'1970-01-01T00:00:00'",
                        "('')",
                        "('')",
                        "'Anserlin'",
                        "'Anserlin'",
                        "''"),
                record("FILE_SCHEMA", "('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }')"),
                "ENDSEC",
                "DATA",
                data + "ENDSEC",
                "END-ISO-10303-21;\n");
    }

    static String record(String type, String... attributes) {
        return type + list(attributes);
    }

    static String list(String... items) {
        return "(" + String.join(",", items) + ")";
    }

    static String list(List<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    static String flag(boolean value) {
        return value ? ".T." : ".F.";
    }

    static String length(double mm) {
        return real(mm, LENGTH_PLACES);
    }

    static String ratio(double value) {
        return real(value, RATIO_PLACES);
    }

    /** Only printable ASCII may stand in a file; all else goes as its code point. */
    static String string(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints().forEach(code -> {
            if (code > 0xFFFF) {
                quoted.append(String.format(Locale.ROOT, "\\X4\\%08X\\X0\\", code));
            } else if (code < ' ' || code > '~') {
                quoted.append(String.format(Locale.ROOT, "\\X2\\%04X\\X0\\", code));
            } else {
                quoted.append(Character.toString(code).repeat(code == '\'' || code == '\\' ? 2 : 1));
            }
        });
        return quoted.append('\'').toString();
    }

    /** A real must have its point, or it is an integer. */
    private static String real(double value, int places) {
        String digits = Decimals.trimmed(value, places);
        return digits.indexOf('.') < 0 ? digits + "." : digits;
    }

    private String addRecord(String record) {
        String reference = "#" + ++count;
        data.append(reference).append('=').append(record).append(";\n");
        return reference;
    }
}
