package org.anserlin.internal.export.excel.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The functions and conversions, on operands that are a {@code Double}, {@code String}, {@code Boolean} or area. */
final class Functions {
    /** Spreadsheets round and print from these, so that 1.005 rounds up as it reads. */
    private static final MathContext DIGITS_SHOWN = new MathContext(15);

    private final Sheets sheets;
    private final int ownRow;

    Functions(Sheets sheets, int ownRow) {
        this.sheets = sheets;
        this.ownRow = ownRow;
    }

    Object call(String name, List<Object> arguments) {
        return switch (name) {
            case "ROW" -> (double) ownRow;
            case "IF" -> arguments.get((Boolean) arguments.get(0) ? 1 : 2);
            case "AND" -> !arguments.contains(false);
            case "ISNUMBER" -> value(arguments.get(0)) instanceof Double;
            case "ROUND" ->
                shown(arguments.get(0))
                        .setScale((int) number(arguments.get(1)), RoundingMode.HALF_UP)
                        .doubleValue();
            case "COUNT" -> (double) numbersIn(onlyArea(arguments)).size();
            case "SUM" -> sum(onlyArea(arguments));
            case "COUNTIF" -> countOf(arguments.get(1), (Area) arguments.get(0));
            case "INDEX" -> ((Area) arguments.get(0)).cell((int) number(arguments.get(1)), 1);
            case "VLOOKUP" -> lookUp(arguments.get(0), (Area) arguments.get(1), (int) number(arguments.get(2)));
            default -> throw new IllegalArgumentException("no function is named " + name);
        };
    }

    Object named(String name) {
        return name.equals("FALSE") ? false : sheets.named(name);
    }

    Object value(Object operand) {
        return operand instanceof Area area ? sheets.in(area).get(0) : operand;
    }

    /** A blank cell counts as 0. */
    double number(Object operand) {
        Object value = value(operand);
        return value.equals("") ? 0 : (Double) value;
    }

    String text(Object operand) {
        return value(operand) instanceof String text
                ? text
                : shown(operand).stripTrailingZeros().toPlainString();
    }

    /** Whatever the letter case. */
    boolean same(Object one, Object other) {
        return (value(one) instanceof String text && value(other) instanceof String otherText)
                ? text.equalsIgnoreCase(otherText)
                : value(one).equals(value(other));
    }

    private BigDecimal shown(Object operand) {
        return BigDecimal.valueOf(number(operand)).round(DIGITS_SHOWN);
    }

    private static Area onlyArea(List<Object> arguments) {
        if (arguments.size() != 1) {
            throw new IllegalArgumentException("SUM and COUNT take one area");
        }
        return (Area) arguments.get(0);
    }

    private List<Double> numbersIn(Area area) {
        List<Double> numbers = new ArrayList<>();
        for (Object value : sheets.in(area)) {
            if (value instanceof Double number) {
                numbers.add(number);
            }
        }
        return numbers;
    }

    private double sum(Area area) {
        double sum = 0;
        for (double number : numbersIn(area)) {
            sum += number;
        }
        return sum;
    }

    private double countOf(Object wanted, Area area) {
        int count = 0;
        for (Object value : sheets.in(area)) {
            count += same(value, wanted) ? 1 : 0;
        }
        return count;
    }

    /** An exact match, as with a last argument of FALSE. */
    private Area lookUp(Object key, Area table, int column) {
        List<Object> keys = sheets.in(new Area(table.sheet(), table.top(), table.left(), table.bottom(), table.left()));
        for (int i = 0; i < keys.size(); i++) {
            if (same(keys.get(i), key)) {
                return table.cell(i + 1, column);
            }
        }
        throw new IllegalArgumentException(text(key) + " is not on the sheet " + table.sheet());
    }
}
