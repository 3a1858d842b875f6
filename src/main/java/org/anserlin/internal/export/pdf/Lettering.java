package org.anserlin.internal.export.pdf;

/**
 * How a text is set.
 *
 * @param sizeMm the em; capitals are 0.7 of it
 * @param align the share of the text that lies before its point: 0, 0.5 or 1
 * @param backed whether a white patch hides the lines behind it
 */
record Lettering(double sizeMm, double align, double angleRad, int colour, boolean bold, boolean backed) {
    static final Lettering BODY = new Lettering(2.7, 0, 0, Pen.BLACK, false, false);
    static final Lettering SMALL = BODY.sized(2.3);
    static final Lettering HEADING = BODY.sized(3.2).bolder();

    Lettering sized(double newSizeMm) {
        return new Lettering(newSizeMm, align, angleRad, colour, bold, backed);
    }

    Lettering aligned(double newAlign) {
        return new Lettering(sizeMm, newAlign, angleRad, colour, bold, backed);
    }

    Lettering centred() {
        return aligned(0.5);
    }

    Lettering turned(double newAngleRad) {
        return new Lettering(sizeMm, align, newAngleRad, colour, bold, backed);
    }

    Lettering coloured(int newColour) {
        return new Lettering(sizeMm, align, angleRad, newColour, bold, backed);
    }

    Lettering bolder() {
        return new Lettering(sizeMm, align, angleRad, colour, true, backed);
    }

    Lettering onWhite() {
        return new Lettering(sizeMm, align, angleRad, colour, bold, true);
    }
}
