package org.anserlin.internal.measurement;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.measurement.touchstone.Network;
import org.anserlin.internal.measurement.touchstone.TouchstoneReader;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/**
 * The measured elements of one array.
 *
 * @param warnings sentences about anything that makes a measurement doubtful
 */
public record Measurements(List<Piece> pieces, List<String> warnings) {
    /** Enough for the largest array three times over. */
    static final int MOST_PIECES = 256;

    /** A passive element is reciprocal, so S12 and S21 differ only by the analyser's error. About 2° or 0.3 dB. */
    private static final double RECIPROCITY_TOLERANCE = 0.035;

    private static final double COARSE_STEP_DEG = 45;
    private static final Pattern TWO_PORT_NAME = Pattern.compile("(?is).*\\.(.2p|ts)");

    /** Reads tables, Touchstone files that are named for their elements, and folders of such Touchstone files. */
    public static Measurements read(List<Path> sources, double frequencyHz, double impedanceOhm) {
        List<Piece> pieces = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Path source : sources) {
            if (Files.isDirectory(source) || TouchstoneReader.hasTouchstoneName(source)) {
                List<Path> files = Files.isDirectory(source) ? twoPortFiles(source, warnings) : List.of(source);
                requireFew(pieces.size() + files.size(), source);
                files.forEach(file -> pieces.add(piece(file, frequencyHz, impedanceOhm, warnings)));
            } else {
                pieces.addAll(PieceTable.read(source, frequencyHz));
                requireFew(pieces.size(), source);
            }
        }
        return new Measurements(List.copyOf(pieces), List.copyOf(warnings));
    }

    private static void requireFew(int pieces, Path source) {
        if (pieces > MOST_PIECES) {
            throw new InputException(Problem.at(
                    source.toString(),
                    "there are " + pieces + " measured elements; the limit is " + MOST_PIECES + ".",
                    "Give only this array's elements and their spares."));
        }
    }

    private static List<Path> twoPortFiles(Path folder, List<String> warnings) {
        List<Path> files;
        try (Stream<Path> entries = Files.list(folder)) {
            // Hidden files include the "._E1.s2p" that macOS leaves on a memory stick.
            files = entries.filter(file -> !nameOf(file).startsWith("."))
                    .filter(TouchstoneReader::hasTouchstoneName)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    Problem.at(folder.toString(), "this folder cannot be read.", "Check its permissions."));
        }
        Map<Boolean, List<Path>> byFit = files.stream()
                .collect(Collectors.partitioningBy(
                        file -> TWO_PORT_NAME.matcher(nameOf(file)).matches()));
        byFit.getOrDefault(false, List.of())
                .forEach(file -> warnings.add(nameOf(file) + " was passed over: it is not a two-port file."));
        files = byFit.getOrDefault(true, List.of());
        if (files.isEmpty()) {
            throw new InputException(Problem.at(
                    folder.toString(),
                    "this folder has no two-port Touchstone files.",
                    "Put E1.s2p, E2.s2p, … in it, or name a table itself."));
        }
        return files;
    }

    private static Piece piece(Path file, double frequencyHz, double impedanceOhm, List<String> warnings) {
        Network network = TouchstoneReader.read(file);
        if (network.ports() != 2) {
            throw new InputException(Problem.at(
                    file.toString(),
                    "this is a " + network.ports() + "-port file, but an element has two ports.",
                    "Save each element's S11 and S21 as a .s2p file, and keep other files elsewhere."));
        }
        Complex[][] s = network.at(frequencyHz, impedanceOhm);
        if (s[1][0].norm() == 0) {
            throw new InputException(Problem.at(
                    file.toString(), "S21 is zero, so it was not measured.", "Measure from port 1 to port 2."));
        }
        String name = nameOf(file);
        if (s[0][1].subtract(s[1][0]).norm() > RECIPROCITY_TOLERANCE * s[1][0].norm()) {
            warnings.add("In " + name + ", S12 differs from S21, which was used. Check the analyser's calibration.");
        }
        double stepDeg = network.transmissionStepDeg(frequencyHz, impedanceOhm);
        if (stepDeg > COARSE_STEP_DEG) {
            warnings.add("In " + name + ", S21 turns by " + Decimals.fixed(stepDeg, 0)
                    + "° between the points around the design frequency. Measure with more points.");
        }
        boolean hasS11 = s[0][0].norm() > 0;
        return new Piece(
                name.substring(0, name.lastIndexOf('.')),
                file.toString(),
                hasS11 ? Waves.levelDb(s[0][0]) : null,
                hasS11 ? Waves.phaseDeg(s[0][0]) : null,
                Waves.levelDb(s[1][0]),
                Waves.phaseDeg(s[1][0]));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
