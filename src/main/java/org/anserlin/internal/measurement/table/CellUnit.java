package org.anserlin.internal.measurement.table;

import java.util.List;
import java.util.Optional;
import org.anserlin.internal.measurement.table.Column.Kind;
import org.anserlin.internal.units.Quantity;

/**
 * A unit that a header or a cell may name.
 *
 * @param factor to the unit of its column's kind
 * @param spellings the first is shown in messages
 */
record CellUnit(double factor, List<String> spellings) {
    static final CellUnit DECIBEL = unit(Quantity.LEVEL, "dB", "decibel", "decibels", "log mag", "log mag dB");
    static final CellUnit LINEAR = new CellUnit(1, List.of("linear", "lin", "lin mag", "V/V"));
    static final CellUnit DEGREE = unit(Quantity.ANGLE, "deg", "degree", "degrees", "degs");

    private static final List<CellUnit> ANGLES = List.of(DEGREE, unit(Quantity.ANGLE, "rad", "radian", "radians"));
    private static final List<CellUnit> FREQUENCIES = List.of(
            unit(Quantity.FREQUENCY, "GHz"),
            unit(Quantity.FREQUENCY, "MHz"),
            unit(Quantity.FREQUENCY, "kHz"),
            unit(Quantity.FREQUENCY, "Hz"));
    private static final List<CellUnit> LENGTHS = List.of(
            unit(Quantity.LENGTH, "mm"),
            unit(Quantity.LENGTH, "cm"),
            unit(Quantity.LENGTH, "m"),
            unit(Quantity.LENGTH, "um", "μm"),
            unit(Quantity.LENGTH, "in", "inch", "inches"),
            unit(Quantity.LENGTH, "mil", "mils", "thou"));

    /** The units that a kind of column may have, the usual one first. */
    static List<CellUnit> of(Kind kind) {
        return switch (kind) {
            case TEXT, NUMBER -> List.of();
            case LENGTH_MM -> LENGTHS;
            case FREQUENCY_HZ -> FREQUENCIES;
            case IMPEDANCE_OHM -> List.of(unit(Quantity.IMPEDANCE, "ohm", "ohms", "Ω"));
            case ANGLE_DEG -> ANGLES;
            case LEVEL_DB -> List.of(DECIBEL, LINEAR);
            case LOSS_DB -> List.of(DECIBEL);
        };
    }

    static Optional<CellUnit> named(String text, Kind kind) {
        String key = Cells.key(text);
        return of(kind).stream()
                .filter(unit -> unit.spellings.stream().map(Cells::key).anyMatch(key::equals))
                .findFirst();
    }

    String symbol() {
        return spellings.get(0);
    }

    private static CellUnit unit(Quantity quantity, String... spellings) {
        return new CellUnit(quantity.parse("1 " + spellings[0]), List.of(spellings));
    }
}
