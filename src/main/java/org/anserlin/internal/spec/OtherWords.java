package org.anserlin.internal.spec;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.settings.Glossary;
import org.anserlin.internal.settings.ValueType;
import org.anserlin.internal.units.Quantity;
import org.anserlin.internal.units.ValueException;

/** What people ask for in a design file that has another name here, or no key at all, and the true answer to each. */
final class OtherWords {
    static final Glossary GLOSSARY = new Glossary(synonyms(), answers());

    private OtherWords() {}

    /** A count of elements, whose mistakes are answered with the length of a line. */
    static ValueType<Integer> oneCount(ValueType<Integer> count) {
        return new ValueType<>(count.description(), count.schema(), (value, wavelengthMm) -> {
            try {
                return readOrSuggest(count, value, "6");
            } catch (ValueException e) {
                // A count by itself means a line, which is shorter than the key's range.
                throw new ValueException(
                        e.reason(),
                        e.fix(),
                        e.guesses().stream()
                                .map(guess -> guess.toString().equals(Integer.toString(ArraySpec.MOST_ELEMENTS))
                                        ? Integer.toString(ArraySpec.MOST_IN_A_LINE)
                                        : guess)
                                .toList());
            }
        });
    }

    static ValueType<Double> oneFrequency(ValueType<Double> frequency) {
        return new ValueType<>(
                frequency.description(),
                frequency.schema(),
                (value, wavelengthMm) -> readOrSuggest(frequency, value, Quantity.FREQUENCY.example()));
    }

    /** These keys have no default to serve as the last guess. */
    private static <T> T readOrSuggest(ValueType<T> type, Object value, String lastGuess) {
        try {
            return type.reader().read(value, Double.NaN);
        } catch (ValueException e) {
            throw new ValueException(
                    e.reason(),
                    e.fix(),
                    Stream.concat(e.guesses().stream(), Stream.of(lastGuess)).toList());
        }
    }

    private static Map<String, String> synonyms() {
        Map<String, String> keys = new HashMap<>();
        put(keys, "f f0 fc center_frequency centre_frequency operating_frequency center_freq", "frequency");
        put(keys, "frequencies frequency_range range", "band");
        put(keys, "bw span", "bandwidth");
        put(keys, "directivity realised_gain realized_gain", "goal.gain");
        put(keys, "ar", "goal.axial_ratio");
        put(keys, "s11 rl match", "goal.return_loss");
        put(keys, "dimensions room footprint", "goal.size");
        put(keys, "hand handedness sense", "polarization");
        put(keys, "z0 input_impedance system_impedance", "impedance");
        put(keys, "tx_power transmit_power", "input_power");
        put(keys, "title project", "name");
        put(keys, "n count number element_count", "array.elements");
        put(keys, "pitch separation distance element_spacing", "array.spacing");
        put(keys, "steering scan tilt downtilt squint beam beam_direction pointing", "array.steer");
        put(keys, "sll side_lobe_level", "taper.sidelobe");
        put(keys, "window distribution weighting", "taper.kind");
        put(keys, "amplitudes", "taper.weights");
        put(keys, "coax", "interconnect.cable");
        put(keys, "vf velocity", "interconnect.velocity_factor");
        put(keys, "substrate dielectric pcb", "interconnect.laminate");
        put(keys, "termination terminator", "interconnect.load");
        put(keys, "splitter", "interconnect.divider");
        put(keys, "qty", "shop.quantity");
        return Map.copyOf(keys);
    }

    private static Map<String, String> answers() {
        Map<String, String> answers = new HashMap<>();
        put(
                answers,
                "beamwidth hpbw",
                "The beamwidth is a result, which the summary gives. It halves along y each time that a line's array.elements or a panel's array.rows is doubled, and along x with array.columns.");
        put(
                answers,
                "vswr swr",
                "Give the match as goal.return_loss: a VSWR of 2 is 9.5 dB, 1.5 is 14 dB, and 1.2 is 20.8 dB.");
        put(answers, "grid panel layout nx ny", "Give a panel as array.rows and array.columns.");
        put(
                answers,
                "permittivity er epsilon_r dk dielectric_constant",
                "It belongs to a laminate: describe yours in a part file, and name it as interconnect.laminate.");
        put(
                answers,
                "cable_length line_length",
                "The lines' lengths are results, since they set the elements' phases.");
        return Map.copyOf(answers);
    }

    private static void put(Map<String, String> glossary, String words, String meaning) {
        for (String word : words.split(" ", -1)) {
            glossary.put(Spelling.fold(word), meaning);
        }
    }
}
