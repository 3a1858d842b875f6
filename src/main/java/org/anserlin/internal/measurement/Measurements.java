package org.anserlin.internal.measurement;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.measurement.touchstone.TouchstoneReader;

/**
 * The measured elements of one array.
 *
 * @param warnings sentences about anything that makes a measurement doubtful
 */
public record Measurements(List<Piece> pieces, List<String> warnings) {
    /** Ends the refusal of a measurement that can be read, but not believed. */
    public static final String TRUST_HINT = "If you are sure of the measurement, add --trust-measurements.";

    /** Enough for the largest array three times over. */
    public static final int MOST_PIECES = 768;

    /**
     * Where the measurements are to be read.
     *
     * @param delayPs expected from port to port of the analyser: an element's group delay, and both pigtails'
     */
    public record SetUp(double frequencyHz, double impedanceOhm, double delayPs) {}

    /** With no delay expected, which suits tables. */
    public static Measurements read(List<Path> sources, double frequencyHz, double impedanceOhm) {
        return read(sources, new SetUp(frequencyHz, impedanceOhm, 0));
    }

    /** Reads tables, sweeps that are named for their elements, and folders of such sweeps. */
    public static Measurements read(List<Path> sources, SetUp setUp) {
        List<Piece> pieces = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<String, List<String>> filesByRemark = new LinkedHashMap<>();
        for (Path source : sources) {
            if (Files.isDirectory(source) || isSweep(source)) {
                List<Path> files = Files.isDirectory(source) ? SweepFolder.files(source, warnings) : List.of(source);
                requireFew(pieces.size() + files.size(), source);
                for (Path file : files) {
                    pieces.add(PieceSweep.read(
                            SweepFile.read(file),
                            SweepFolder.stemOf(file),
                            setUp,
                            remark -> filesByRemark
                                    .computeIfAbsent(remark, unseen -> new ArrayList<>())
                                    .add(SweepFolder.nameOf(file))));
                }
            } else {
                pieces.addAll(FileKind.ELEMENT_TABLE.read(source, () -> PieceTable.read(source, setUp.frequencyHz())));
                requireFew(pieces.size(), source);
            }
        }
        filesByRemark.forEach((remark, files) -> warnings.add("In " + String.join(", ", files) + ": " + remark));
        return new Measurements(List.copyOf(pieces), List.copyOf(warnings));
    }

    static boolean isSweep(Path file) {
        return TouchstoneReader.hasTouchstoneName(file) || FileKind.isSweep(file);
    }

    private static void requireFew(int pieces, Path source) {
        if (pieces > MOST_PIECES) {
            throw new InputException(Problem.at(
                    source.toString(),
                    "there are " + pieces + " measured elements; the limit is " + MOST_PIECES + ".",
                    "Give only this array's elements and their spares."));
        }
    }
}
