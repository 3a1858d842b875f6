package org.anserlin.internal.measurement.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A column to look for. Headers match whatever their letter case, blanks and punctuation, with a unit before or after
 * the name: "outer radius" finds {@code outer_radius_mm} and {@code Outer Radius (in)}.
 * A table knows it by its identity, so keep it in a constant.
 */
public final class Column {
    private final Kind kind;

    /** The first is shown in messages. */
    private final List<String> names;

    /** What a column holds, and the unit in which its numbers are returned. */
    public enum Kind {
        TEXT,
        NUMBER,
        LENGTH_MM,
        FREQUENCY_HZ,
        IMPEDANCE_OHM,
        ANGLE_DEG,
        /** Of a passive S-parameter: at most 0 dB. May be given as a linear magnitude. */
        LEVEL_DB,
        /** At least 0 dB. */
        LOSS_DB
    }

    private Column(Kind kind, List<String> names) {
        this.kind = kind;
        this.names = names;
    }

    public static Column of(Kind kind, String... names) {
        return new Column(kind, List.of(names));
    }

    /** The magnitude of an S-parameter: "S21", "|S21|", "S21 magnitude" and so on. */
    public static Column level(String... parameters) {
        return qualified(Kind.LEVEL_DB, parameters, "magnitude", "mag", "amplitude", "amp", "level", "abs");
    }

    /** The angle of an S-parameter. List it after the level, which then takes a header with no unit. */
    public static Column phase(String... parameters) {
        return qualified(Kind.ANGLE_DEG, parameters, "phase", "angle", "ang", "arg", "ph", "φ");
    }

    /** This column under further names. */
    public Column or(String... others) {
        List<String> all = new ArrayList<>(names);
        all.addAll(List.of(others));
        return new Column(kind, List.copyOf(all));
    }

    private static Column qualified(Kind kind, String[] parameters, String... qualifiers) {
        List<String> names = new ArrayList<>(List.of(parameters));
        for (String parameter : parameters) {
            for (String qualifier : qualifiers) {
                names.add(parameter + " " + qualifier);
                names.add(qualifier + " " + parameter);
                names.add(qualifier + " of " + parameter);
            }
        }
        return new Column(kind, List.copyOf(names));
    }

    Kind kind() {
        return kind;
    }

    List<String> names() {
        return names;
    }

    /** How a header for this column might read. */
    String example() {
        return names.get(0)
                + CellUnit.of(kind).stream()
                        .findFirst()
                        .map(unit -> " (" + unit.symbol() + ")")
                        .orElse("");
    }
}
