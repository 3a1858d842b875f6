package org.anserlin.internal.export.excel;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a workbook spells text, and the room that it takes. */
final class CellText {
    /** Text that a workbook's reader would take for an escaped character, and characters that XML cannot hold. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private static final int LONGEST = 32_767;
    private static final float TALLEST_ROW_POINTS = 409;
    private static final float LINE_PER_FONT_SIZE = 1.3f;
    private static final int PADDING_CHARS = 2;

    private CellText() {}

    /** Cut to what a cell can hold. */
    static String escaped(String text) {
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        return escaped.substring(0, Math.min(escaped.length(), LONGEST));
    }

    /**
     * Estimates the height of wrapped text from its length: measuring it would need fonts.
     *
     * @param widthChars in characters of the workbook's first font, whose size is {@code baseFontSize}
     */
    static float heightPoints(String text, double widthChars, float fontSize, float baseFontSize) {
        double perLine = Math.max(1, (widthChars - PADDING_CHARS) * baseFontSize / fontSize);
        int lines = text.lines()
                .mapToInt(line -> (int) Math.max(1, Math.ceil(line.length() / perLine)))
                .sum();
        return Math.min(TALLEST_ROW_POINTS, (lines + 0.4f) * fontSize * LINE_PER_FONT_SIZE);
    }
}
