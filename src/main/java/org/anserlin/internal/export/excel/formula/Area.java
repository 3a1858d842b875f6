package org.anserlin.internal.export.excel.formula;

/** A block of cells. Rows and columns count from 1, and columns end at Z. */
public record Area(String sheet, int top, int left, int bottom, int right) {
    /** From {@code B2}, {@code $B$2:D9} or {@code 'Cut list'!B2}; on {@code ownSheet} if it names none. */
    public static Area of(String reference, String ownSheet) {
        int sheetEnd = reference.lastIndexOf('!');
        String cells = reference.substring(sheetEnd + 1).replace("$", "");
        int colon = cells.indexOf(':');
        String first = colon < 0 ? cells : cells.substring(0, colon);
        String last = cells.substring(colon + 1);
        return new Area(
                sheetEnd < 0 ? ownSheet : reference.substring(1, sheetEnd - 1),
                Integer.parseInt(first.substring(1)),
                first.charAt(0) - 'A' + 1,
                Integer.parseInt(last.substring(1)),
                last.charAt(0) - 'A' + 1);
    }

    /** As in {@code B2}. */
    public static String address(int row, int column) {
        return (char) ('A' + column - 1) + Integer.toString(row);
    }

    Area through(Area end) {
        return new Area(sheet, top, left, end.bottom, end.right);
    }

    /** Counting from 1 within this block. */
    Area cell(int row, int column) {
        return new Area(sheet, top + row - 1, left + column - 1, top + row - 1, left + column - 1);
    }
}
