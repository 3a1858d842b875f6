package org.anserlin.internal.measurement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.files.TextFile;
import org.anserlin.internal.measurement.analyser.CsvSweepReader;
import org.anserlin.internal.measurement.table.Column;
import org.anserlin.internal.measurement.table.Table;

/** The kinds of file that users hand in, so that one given to the wrong command is told where it belongs. */
public enum FileKind {
    SWEEP(
            "an analyser's sweep",
            "anserlin inspect shows a sweep. anserlin rephase --measured takes an element's, and anserlin cable a cable's."),
    ELEMENT_TABLE("a table of measured elements", "Give it to anserlin rephase, after --measured."),
    CURVE_TABLE("a design curve", "Name it in a design file, as element.measured_curve."),
    CASE_TABLE("a table of elements' dimensions", "Give it to anserlin simulate."),
    DESIGN_FILE("a design file", "Give it to anserlin build, which writes the design.json that other commands take."),
    PART_FILE("a part file", "Give it after --parts, or name it in a design file's parts."),
    STORED_DESIGN("a package's design.json", "It is the first argument of anserlin export, rephase and cable check.");

    private static final Pattern STORED = Pattern.compile("\\s*\\{[^{}]*\"frequency_hz\"");
    private static final Pattern DESIGN_KEY = Pattern.compile("(?m)^[ \\t]*(?:(?:frequency|band) *=|\\[array])");
    private static final Pattern PART_TABLE =
            Pattern.compile("(?m)^[ \\t]*\\[(?:cable|connector|divider|load|laminate|metal|plastic)\\.");
    private static final Column OUTER_RADIUS = Column.of(Column.Kind.LENGTH_MM, "outer radius");
    private static final Column SECTOR = Column.of(Column.Kind.ANGLE_DEG, "sector");

    private final String description;
    private final String use;

    FileKind(String description, String use) {
        this.description = description;
        this.use = use;
    }

    /** Reads a file of this kind. If that fails and the file is plainly of another, the refusal says so instead. */
    public <T> T read(Path file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException refused) {
            FileKind found = of(file).orElse(this);
            if (found == this) {
                throw refused;
            }
            throw wrongKind(file, found);
        }
    }

    /** Refuses a file that is plainly of another kind, whether or not it would read as this one. */
    public void require(Path file) {
        FileKind found = of(file).orElse(this);
        if (found != this) {
            throw wrongKind(file, found);
        }
    }

    private InputException wrongKind(Path file, FileKind found) {
        return new InputException(Problem.at(
                file.toString(), "this is " + found.description + ", where " + description + " is needed.", found.use));
    }

    /** A workbook is never opened for this, since it is no sweep. */
    static boolean isSweep(Path file) {
        return Files.isRegularFile(file)
                && attempt(() -> TextFile.read(file, SweepFile.MOST_BYTES))
                        .filter(text -> SweepFile.isSweep(text, file) && !isElementTable(text, file))
                        .isPresent();
    }

    /** Empty for a file of no known kind, and for a pipe, which cannot be read twice. */
    static Optional<FileKind> of(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String text = attempt(() -> TextFile.read(file, SweepFile.MOST_BYTES)).orElse("");
        if (STORED.matcher(text).lookingAt()) {
            return Optional.of(STORED_DESIGN);
        }
        if (DESIGN_KEY.matcher(text).find()) {
            return Optional.of(DESIGN_FILE);
        }
        if (PART_TABLE.matcher(text).find()) {
            return Optional.of(PART_FILE);
        }
        if (attempt(() -> Table.read(file, List.of(OUTER_RADIUS, SECTOR))).isPresent()) {
            return Optional.of(CASE_TABLE);
        }
        if (attempt(() -> CurveTable.table(file)).isPresent()) {
            return Optional.of(CURVE_TABLE);
        }
        if (isElementTable(text, file)) {
            return Optional.of(ELEMENT_TABLE);
        }
        return SweepFile.isSweep(text, file) ? Optional.of(SWEEP) : Optional.empty();
    }

    /** A table's remarks may look like an option line, and a sweep's counter like a column of names. */
    private static boolean isElementTable(String text, Path file) {
        return CsvSweepReader.headerOf(text) != CsvSweepReader.HeaderLine.PLAIN
                && attempt(() -> PieceTable.table(file)).isPresent();
    }

    private static <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (InputException notOfThatKind) {
            return Optional.empty();
        }
    }
}
