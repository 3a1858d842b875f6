package org.anserlin.internal.spec;

/** The {@code [drawings]} table. The units are those of the PDF's dimensions; other files are in millimetres. */
public record DrawingSpec(Paper paper, Units units, String author, String revision) {

    /** The sheet size. */
    public enum Paper {
        A4,
        A3,
        LETTER
    }

    /** The unit of printed dimensions. */
    public enum Units {
        MM,
        IN
    }
}
