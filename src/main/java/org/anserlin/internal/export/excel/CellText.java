package org.anserlin.internal.export.excel;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a workbook spells text. */
final class CellText {
    /** Text that a workbook's reader would take for an escaped character, and characters that XML cannot hold. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\\n\\t]]");

    private CellText() {}

    static String escaped(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }

    /** As it stands within one of the workbook's XML parts. */
    static String inXml(String text) {
        return escaped(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
