package org.anserlin.internal.measurement;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.anserlin.internal.measurement.sweep.Network;
import org.anserlin.internal.measurement.sweep.Term;
import org.anserlin.internal.measurement.sweep.Trace;
import org.hipparchus.complex.Complex;

/**
 * The reflection at a whole array's input, as measured.
 *
 * @param name the file's, without its folder
 * @param atDesign at the design frequency
 * @param notes sentences on how the file was read
 */
public record InputSweep(String name, Trace reflection, Complex atDesign, List<String> notes) {
    private static final Pattern OF_AN_ELEMENT = Pattern.compile("(?i)(element|elem|el|e)[ _#.-]*\\d.*");

    /** Empty for a table, for a file that is named for an element, and for a sweep with a transmission. */
    public static Optional<InputSweep> read(Path file, double frequencyHz, double impedanceOhm) {
        if (OF_AN_ELEMENT.matcher(SweepFolder.stemOf(file)).matches() || !Measurements.isSweep(file)) {
            return Optional.empty();
        }
        Network network = SweepFile.read(file);
        Term term = UsedTerms.of(network, impedanceOhm).reflection();
        boolean transmits = network.ports() > 2
                || (network.ports() == 2 && (network.isMeasured(Term.S21) || network.isMeasured(Term.S12)));
        if (term == null || transmits) {
            return Optional.empty();
        }
        return Optional.of(new InputSweep(
                SweepFolder.nameOf(file),
                network.trace(term, impedanceOhm),
                network.around(frequencyHz, impedanceOhm).apply(term).at(frequencyHz, 0),
                network.notes()));
    }
}
