package org.anserlin.internal.export.kicad;

import static org.anserlin.internal.export.kicad.Sexpr.list;
import static org.anserlin.internal.export.kicad.Sexpr.numbers;
import static org.anserlin.internal.export.kicad.Sexpr.option;
import static org.anserlin.internal.export.kicad.Sexpr.text;

import java.util.stream.Stream;
import org.anserlin.internal.spec.Spec;

/** What KiCad's files start with. The versions are those that KiCad 6 writes. */
final class Headers {
    /** Also of a footprint. */
    static final int BOARD_VERSION = 20211014;

    static final int SCHEMATIC_VERSION = 20211123;
    static final int SYMBOLS_VERSION = 20211014;

    private Headers() {}

    static Stream<Sexpr> format(int version) {
        return Stream.of(numbers("version", version), option("generator", "anserlin"));
    }

    static Sexpr titleBlock(Spec spec, String comment) {
        return list("title_block")
                .with(
                        text("title", spec.name()),
                        text("rev", spec.drawings().revision()),
                        text("company", spec.drawings().author()),
                        numbers("comment", 1).quoted(comment));
    }
}
