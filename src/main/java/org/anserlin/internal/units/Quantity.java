package org.anserlin.internal.units;

import java.math.BigDecimal;
import java.util.List;

/** The kinds of quantity that users type. Each is read into the one unit that the program uses for it. */
@SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
public enum Quantity {
    /** In hertz. */
    FREQUENCY("Hz", "2.2 GHz", "1 hz hertz", "1e3 khz", "1e6 mhz megahertz", "1e9 ghz gigahertz"),
    /** In millimetres. */
    LENGTH(
            "mm",
            "105 mm",
            "1 mm millimetre millimeter",
            "10 cm centimetre centimeter",
            "1000 m metre meter",
            "0.001 um μm micron",
            "25.4 in inch inches \"",
            "304.8 ft foot feet '",
            "0.0254 mil thou"),
    /** In degrees, as is a bare number. */
    ANGLE("deg", "15 deg", "1 deg degree °", 180 / Math.PI + " rad radian"),
    /** In decibels, as is a bare number. */
    LEVEL("dB", "-20 dB", "1 db dbc decibel"),
    /** In ohms, as is a bare number. */
    IMPEDANCE("ohm", "50 ohm", "1 ohm ω r"),
    /** In watts; dBm and dBW are read too. */
    POWER("W", "5 W", "1 w watt", "0.001 mw milliwatt", "1000 kw kilowatt"),
    /** In picoseconds. */
    DELAY("ps", "75 ps", "1 ps picosecond", "1000 ns nanosecond"),
    /** In siemens per metre. */
    CONDUCTIVITY("S/m", "16 MS/m", "1 s/m", "1e6 ms/m"),
    /** As a share of one; {@code 87 %} is 0.87. */
    FRACTION("", "87 %", "0.01 % percent pct"),
    /** With no unit. */
    NUMBER("", "2.5");

    private static final List<String> WAVELENGTH = List.of("λ", "λ0", "lambda", "wavelength", "wavelengths", "wl");

    private final String symbol;
    private final String example;
    private final List<String> units;

    /** Each unit is its size, then its spellings. */
    Quantity(String symbol, String example, String... units) {
        this.symbol = symbol;
        this.example = example;
        this.units = List.of(units);
    }

    public String example() {
        return example;
    }

    /** Whether a number alone, other than zero, would leave the unit unclear. */
    public boolean needsUnit() {
        return this == FREQUENCY || this == LENGTH || this == POWER || this == DELAY || this == CONDUCTIVITY;
    }

    /**
     * Reads {@code 2.2GHz}, {@code 2,2 GHz}, {@code 4 1/8 in} and the like, in any letter case.
     *
     * @throws ValueException when the text is not such a quantity, or is ambiguous
     */
    public double parse(String text) {
        return parse(text, Double.NaN);
    }

    /** As {@link #parse(String)}, and a length may be in wavelengths. */
    public double parse(String text, double wavelengthMm) {
        double value = convert(TypedNumber.parse(text), wavelengthMm);
        if (!Double.isFinite(value)) {
            throw new ValueException("is too large.", "Write a value such as " + example + ".");
        }
        return value;
    }

    /** For messages: in a unit that suits the size, to about four digits. */
    public String print(double value) {
        if (this == FREQUENCY) {
            return value < 1e9 ? Decimals.trimmed(value / 1e6, 3) + " MHz" : Decimals.trimmed(value / 1e9, 6) + " GHz";
        }
        if (this == CONDUCTIVITY) {
            return Decimals.trimmed(value / 1e6, 3) + " MS/m";
        }
        return (Decimals.trimmed(value, Math.abs(value) < 1 ? 4 : 3) + " " + symbol).strip();
    }

    private double convert(TypedNumber typed, double wavelengthMm) {
        String unit = typed.unit().replaceFirst("(?<=\\p{L})\\.$", "");
        double number = typed.value().doubleValue();
        if (unit.isEmpty()) {
            if (needsUnit() && number != 0) {
                throw new ValueException("has no unit.", "Add one, as in " + examples(wavelengthMm) + ".");
            }
            return number;
        }
        if (this == LENGTH && WAVELENGTH.contains(unit) && !Double.isNaN(wavelengthMm)) {
            return number * wavelengthMm;
        }
        if (this == POWER && (unit.equals("dbm") || unit.equals("dbw"))) {
            return Waves.dbToPower(unit.equals("dbm") ? number - 30 : number);
        }
        String singular = unit.length() > 3 ? unit.replaceFirst("s$", "") : unit;
        for (String known : units) {
            List<String> words = List.of(known.split(" ", -1));
            if (words.indexOf(unit) > 0 || words.indexOf(singular) > 0) {
                // In decimal, so that 2.2 GHz and 2200 MHz give the same bits.
                return typed.value().multiply(new BigDecimal(words.get(0))).doubleValue();
            }
        }
        throw new ValueException(
                "has a unit that does not fit here.", "Write a value such as " + examples(wavelengthMm) + ".");
    }

    private String examples(double wavelengthMm) {
        return switch (this) {
            case FREQUENCY -> "\"2.2 GHz\" or \"915 MHz\"";
            case LENGTH -> "\"105 mm\" or \"4.13 in\"" + (Double.isNaN(wavelengthMm) ? "" : " or \"0.77 wavelengths\"");
            default -> '"' + example + '"';
        };
    }
}
