package org.anserlin.internal.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.design.TestSetUp;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.json.JsonText;
import org.anserlin.internal.measurement.SweepFile;
import org.anserlin.internal.measurement.sweep.Network;
import org.anserlin.internal.measurement.sweep.Term;
import org.anserlin.internal.measurement.sweep.Trace;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Quantity;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Show what an analyser's sweep says.")
final class InspectCommand implements Runnable {
    private static final int MOST_PORTS_LISTED = 4;

    @Parameters(paramLabel = "FILE", description = "A Touchstone file, a CITIfile or an analyser's CSV.")
    private Path file = Path.of("");

    @Option(
            names = "--at",
            paramLabel = "FREQUENCY",
            converter = QuantityConverter.Frequency.class,
            description = "Where to read it, such as 2.2GHz. By default the sweep's middle point.")
    private @Nullable Double atHz;

    @Option(
            names = "--reference",
            paramLabel = "OHMS",
            converter = Impedance.class,
            description = "The reference to convert to. By default 50 ohm.")
    private double referenceOhm = 50;

    @Option(
            names = "--delay",
            paramLabel = "DELAY",
            converter = QuantityConverter.Delay.class,
            description = "About how long the wave takes, such as 21ns, to follow the phase between distant points."
                    + " It applies to transmissions, or to the reflection of a one-port.")
    private double delayPs;

    @Option(names = "--json", description = "Print JSON, with each S-parameter as [re, im].")
    private boolean json;

    @Mixin
    private final Console console = new Console();

    static final class Impedance extends QuantityConverter {
        Impedance() {
            super(Quantity.IMPEDANCE);
        }
    }

    /** The matrix at one frequency, and the terms whose phase the sweep cannot tell there. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Reading(double frequencyHz, Complex[][] s, List<Term> inDoubt, List<String> notes) {}

    @Override
    public void run() {
        if (referenceOhm <= 0) {
            throw new InputException(Problem.at("--reference", "it must be positive.", "Give a value such as 75ohm."));
        }
        TestSetUp.requireWithin("--delay", delayPs, 1e7, Quantity.DELAY);
        Network network = SweepFile.read(file);
        double frequencyHz = atHz != null ? atHz : network.frequencyHz(network.points() / 2);
        Function<Term, Trace> traces = network.around(frequencyHz, referenceOhm);
        Complex[][] s = new Complex[network.ports()][network.ports()];
        List<Term> inDoubt = new ArrayList<>();
        for (int from = 0; from < s.length; from++) {
            for (int to = 0; to < s.length; to++) {
                Term term = new Term(to, from);
                double expectedPs = s.length == 1 || !term.isReflection() ? delayPs : 0;
                s[to][from] = traces.apply(term).at(frequencyHz, expectedPs);
                if (network.isMeasured(term) && traces.apply(term).isTooCoarseAt(frequencyHz, expectedPs)) {
                    inDoubt.add(term);
                }
            }
        }
        Reading reading = new Reading(frequencyHz, s, inDoubt, notes(network, inDoubt));
        if (json) {
            console.out().print(JsonText.of(tree(network, reading)));
        } else {
            print(network, reading, console.out());
        }
    }

    private List<String> notes(Network network, List<Term> inDoubt) {
        List<String> notes = new ArrayList<>(network.notes());
        if (network.ports() == 2
                && !network.isReferredTo(referenceOhm)
                && !Stream.of(Term.S11, Term.S21, Term.S12, Term.S22).allMatch(network::isMeasured)) {
            notes.add(
                    "To change the reference, a term that was not measured was taken to equal its reverse, or else zero.");
        }
        if (!inDoubt.isEmpty()) {
            notes.add("The points are too far apart to tell the phase of "
                    + inDoubt.stream().limit(16).map(Term::toString).collect(Collectors.joining(", "))
                    + " here, so it is a guess. Sweep with more points, or give the expected --delay.");
        }
        return notes;
    }

    private ObjectNode tree(Network network, Reading reading) {
        Complex[][] s = reading.s();
        ObjectNode tree = Json.MAPPER
                .createObjectNode()
                .put("ports", network.ports())
                .put("frequency_hz", reading.frequencyHz())
                .put("reference_ohm", referenceOhm);
        for (int from = 0; from < 2; from++) {
            for (int to = 0; to < 2; to++) {
                String key = "s" + (to + 1) + (from + 1);
                if (Math.max(to, from) < network.ports() && network.isMeasured(new Term(to, from))) {
                    fill(tree.putArray(key), s[to][from]);
                } else {
                    tree.putNull(key);
                }
            }
        }
        if (network.ports() > 2) {
            ArrayNode matrix = tree.putArray("s");
            for (int to = 0; to < s.length; to++) {
                ArrayNode row = matrix.addArray();
                for (int from = 0; from < s.length; from++) {
                    if (network.isMeasured(new Term(to, from))) {
                        fill(row.addArray(), s[to][from]);
                    } else {
                        row.addNull();
                    }
                }
            }
        }
        tree.put("parameter", network.parameter().name())
                .put("points", network.points())
                .put("start_hz", network.frequencyHz(0))
                .put("stop_hz", network.frequencyHz(network.points() - 1));
        reading.notes().forEach(tree.putArray("notes")::add);
        return tree;
    }

    private void print(Network network, Reading reading, PrintWriter out) {
        out.println(Spelling.oneLine(network.file()) + ": " + network.ports() + "-port " + network.parameter()
                + "-parameters, " + network.points() + (network.points() == 1 ? " point, " : " points, ")
                + network.span());
        out.println("At " + Quantity.FREQUENCY.print(reading.frequencyHz()) + ", referred to "
                + Quantity.IMPEDANCE.print(referenceOhm) + ":");
        Columns table = new Columns();
        table.add("", "dB", "deg");
        int listed = Math.min(network.ports(), MOST_PORTS_LISTED);
        for (int from = 0; from < listed; from++) {
            for (int to = 0; to < listed; to++) {
                Term term = new Term(to, from);
                if (network.isMeasured(term)) {
                    table.add(
                            term.toString(),
                            Decimals.fixed(Waves.levelDb(reading.s()[to][from]), 3),
                            Decimals.fixed(Waves.phaseDeg(reading.s()[to][from]), 2)
                                    + (reading.inDoubt().contains(term) ? " ?" : ""));
                }
            }
        }
        table.lines().forEach(out::println);
        if (listed < network.ports()) {
            out.println("The first " + listed + " ports are shown; --json gives all.");
        }
        reading.notes().forEach(note -> out.println("Note: " + note));
    }

    private static void fill(ArrayNode pair, Complex wave) {
        pair.add(wave.getReal()).add(wave.getImaginary());
    }
}
