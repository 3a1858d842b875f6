package org.anserlin.internal.export.excel.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula as a workbook stores it, without the leading equals sign. */
public final class Formula {
    /** A text, an area on another sheet, a cell, a number, a name or a symbol. */
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|'[^']*'![$A-Z0-9:]+|[$\\w.]+|[<>]=|\\S");

    private final List<String> tokens;

    private Formula(List<String> tokens) {
        this.tokens = tokens;
    }

    public static Formula of(String text) {
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            tokens.add(token.group());
        }
        return new Formula(tokens);
    }

    /** With each row of its own sheet renumbered. */
    public Formula withRows(IntUnaryOperator newRow) {
        List<String> moved = new ArrayList<>();
        for (String token : tokens) {
            int digits = rowStart(token);
            moved.add(
                    digits < 0
                            ? token
                            : token.substring(0, digits)
                                    + newRow.applyAsInt(Integer.parseInt(token.substring(digits))));
        }
        return new Formula(moved);
    }

    /** A {@code Double} or a {@code String}. Throws {@link IllegalArgumentException} at what it does not know. */
    public Object result(Sheets sheets, String sheet, int row) {
        return new Evaluation(tokens, new Functions(sheets, row), sheet).result();
    }

    /** Where the row's number starts in a token such as {@code $B12}, or -1 if it is no cell of the own sheet. */
    static int rowStart(String token) {
        int column = token.startsWith("$") ? 1 : 0;
        int row = token.startsWith("$", column + 1) ? column + 2 : column + 1;
        return row < token.length()
                        && Character.isUpperCase(token.charAt(column))
                        && Character.isDigit(token.charAt(row))
                ? row
                : -1;
    }

    @Override
    public String toString() {
        return String.join("", tokens);
    }
}
