package org.anserlin.internal.export.dxf;

import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.units.Decimals;

/** Writes group codes and their values. All of a file passes through here. */
final class Tags {
    /** A bulge's error is multiplied by the chord, which may be metres long. */
    private static final int PLACES = 9;

    private final StringBuilder text = new StringBuilder();

    Tags add(int code, String value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "")
                .append(code)
                .append("\r\n")
                .append(value)
                .append("\r\n");
        return this;
    }

    Tags add(int code, int value) {
        return add(code, Integer.toString(value));
    }

    Tags real(int code, double value) {
        String digits = Decimals.trimmed(value, PLACES);
        return add(code, digits.contains(".") ? digits : digits + ".0");
    }

    Tags xy(int code, Vec2 point) {
        return real(code, point.x()).real(code + 10, point.y());
    }

    Tags xyz(int code, Vec2 point) {
        return xy(code, point).real(code + 20, 0);
    }

    Tags section(String name) {
        return add(0, "SECTION").add(2, name);
    }

    Tags append(Tags more) {
        text.append(more.text);
        return this;
    }

    String text() {
        return text.toString();
    }
}
