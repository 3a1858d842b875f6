package org.anserlin.internal.export.pdf;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param colour as 0xRRGGBB
 * @param dashesMm alternate dashes and gaps; empty for a full line
 */
record Pen(double widthMm, int colour, List<Double> dashesMm) {
    static final int BLACK = 0x000000;
    static final int WHITE = 0xFFFFFF;
    static final int GREY = 0x666666;
    static final int RED = 0xB71C1C;
    static final int BLUE = 0x174A87;
    static final int GREEN = 0x00875F;
    static final int SHEET_METAL = 0xF6E7C1;
    static final int FIN = 0xE8CD8B;
    static final int PLANE = 0xF1F3F5;
    static final int HARDWARE = 0xCFD4DA;

    static final Pen OUTLINE = new Pen(0.35, BLACK, List.of());
    static final Pen THIN = new Pen(0.16, BLACK, List.of());
    static final Pen FAINT = new Pen(0.13, 0xAAAAAA, List.of());
    static final Pen HIDDEN = new Pen(0.16, GREY, List.of(1.2, 0.8));
    static final Pen CENTRE = new Pen(0.13, GREY, List.of(5.0, 1.0, 0.6, 1.0));
    static final Pen BEND = new Pen(0.3, RED, List.of(2.0, 1.0));

    static Pen solid(double widthMm, int colour) {
        return new Pen(widthMm, colour, List.of());
    }
}
