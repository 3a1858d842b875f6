package org.anserlin.internal.measurement.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces the many ways to type a name or a number to one. */
final class Cells {
    private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}#%]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
    private static final Pattern NUMBER = Pattern.compile(
            "'?([-+]?) ?((?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*(\\(?[\\p{L}°][\\p{L}/ ]*[.)]?)?");
    private static final Pattern BLANK = Pattern.compile("(?i)-*|n/?a|#n/a|null|none");
    private static final int LONGEST = 80;

    private Cells() {}

    /**
     * A cell's number.
     *
     * @param digits with the decimal mark as typed
     * @param unit what follows the number; empty for nothing
     */
    record Numeral(boolean negative, String digits, String unit) {

        double value() {
            return (negative ? -1 : 1) * Double.parseDouble(digits.replace(',', '.'));
        }

        /** As in 2,200 or 2.200. */
        boolean mayGroupThousands() {
            return digits.matches("[1-9]\\d{0,2}[.,]\\d{3}");
        }
    }

    /** Letters and digits only, in lower case: {@code ∠S₂₁ [°]} becomes {@code angles21deg}. */
    static String key(String text) {
        String plain = plain(text).replace("∠", "angle").replace("°", "deg");
        return NOT_NAME.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** With ordinary blanks, digits and minus signs. */
    static String plain(String text) {
        // Most cells are ASCII, which has nothing to replace.
        if (text.chars().allMatch(letter -> letter < 128)) {
            return text.strip();
        }
        String normal = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC);
        return DASH.matcher(INVISIBLE.matcher(normal).replaceAll(""))
                .replaceAll("-")
                .strip();
    }

    /** Empty, or a mark that stands for no value. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || BLANK.matcher(plain(cell)).matches();
    }

    static Optional<Numeral> numeral(String cell) {
        Matcher match = NUMBER.matcher(cell.length() > LONGEST ? "" : plain(cell));
        if (!match.matches()) {
            return Optional.empty();
        }
        String unit = match.group(3);
        return Optional.of(new Numeral(match.group(1).equals("-"), match.group(2), unit == null ? "" : unit));
    }
}
