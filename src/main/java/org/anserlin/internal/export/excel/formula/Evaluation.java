package org.anserlin.internal.export.excel.formula;

import java.util.ArrayList;
import java.util.List;

/** Works through one formula's tokens by recursive descent, from the loosest operator to the tightest. */
final class Evaluation {
    private final List<String> tokens;
    private final Functions functions;
    private final String sheet;
    private int next;

    Evaluation(List<String> tokens, Functions functions, String sheet) {
        this.tokens = tokens;
        this.functions = functions;
        this.sheet = sheet;
    }

    Object result() {
        Object result = functions.value(comparison());
        if (next < tokens.size() || result instanceof Boolean) {
            throw unknown();
        }
        return result;
    }

    private Object comparison() {
        Object left = joined();
        if (takes("=")) {
            return functions.same(left, joined());
        }
        if (takes(">=")) {
            return functions.number(left) >= functions.number(joined());
        }
        return takes("<=") ? functions.number(left) <= functions.number(joined()) : left;
    }

    private Object joined() {
        Object left = sum();
        while (takes("&")) {
            left = functions.text(left) + functions.text(sum());
        }
        return left;
    }

    private Object sum() {
        Object left = product();
        while (true) {
            if (takes("+")) {
                left = functions.number(left) + functions.number(product());
            } else if (takes("-")) {
                left = functions.number(left) - functions.number(product());
            } else {
                return left;
            }
        }
    }

    private Object product() {
        Object left = range();
        while (true) {
            if (takes("*")) {
                left = functions.number(left) * functions.number(range());
            } else if (takes("/")) {
                left = functions.number(left) / functions.number(range());
            } else {
                return left;
            }
        }
    }

    private Object range() {
        Object left = operand();
        return takes(":") ? ((Area) left).through((Area) operand()) : left;
    }

    private Object operand() {
        if (takes("(")) {
            return arguments().get(0);
        }
        String token = tokens.get(next++);
        char first = token.charAt(0);
        if (takes("(")) {
            return functions.call(token, arguments());
        }
        if (first == '"') {
            return token.substring(1, token.length() - 1);
        }
        if (first == '\'' || Formula.rowStart(token) >= 0) {
            return Area.of(token, sheet);
        }
        return Character.isDigit(first) ? Double.valueOf(token) : functions.named(token);
    }

    /** Up to and with the closing bracket. */
    private List<Object> arguments() {
        List<Object> arguments = new ArrayList<>();
        while (!takes(")")) {
            if (!arguments.isEmpty() && !takes(",")) {
                throw unknown();
            }
            arguments.add(comparison());
        }
        return arguments;
    }

    private boolean takes(String symbol) {
        boolean found = next < tokens.size() && tokens.get(next).equals(symbol);
        next += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException unknown() {
        return new IllegalArgumentException("cannot evaluate " + String.join("", tokens));
    }
}
