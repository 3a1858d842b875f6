package org.anserlin.internal.cli;

import static org.anserlin.internal.units.Decimals.fixed;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.TestSetUp;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.measurement.CableReading;
import org.anserlin.internal.measurement.CableSweep;
import org.anserlin.internal.measurement.SweepFile;
import org.anserlin.internal.measurement.sweep.Trace;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(name = "check", description = "Compare a cut cable with its target, and say how much to trim.")
final class CableCheckCommand implements Runnable {
    /** A jacket shorter than this share of its target is no cable at all. */
    private static final double LEAST_SHARE = 0.1;

    @Parameters(index = "0", paramLabel = "DESIGN_JSON", description = "A package's design.json, or its folder.")
    private Path source = Path.of("");

    @Parameters(index = "1", paramLabel = "CABLE", description = "The cable's id, such as W2.")
    private String id = "";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Its sweep: S21 measured through, or S11 with the far end open or shorted.")
    private @Nullable Path file;

    @Option(
            names = "--phase",
            paramLabel = "ANGLE",
            converter = QuantityConverter.Angle.class,
            description = "In place of a file: the phase of S21 at the design frequency, as the analyser shows it.")
    private @Nullable Double phaseDeg;

    @Option(
            names = "--connector-delay",
            paramLabel = "DELAY",
            converter = QuantityConverter.Delay.class,
            description = "One way, all that the measurement includes besides the jacket. By default the cable's own"
                    + " connectors, if it has one at each measured end.")
    private @Nullable Double connectorPs;

    @Option(
            names = "--far-end",
            paramLabel = "open|short",
            converter = FarEndConverter.class,
            description = "How the cable was ended for a sweep of S11. A wide sweep shows that by itself.")
    private CableSweep.@Nullable FarEnd farEnd;

    @Mixin
    private final TrustOption trust = new TrustOption();

    @Mixin
    private final Console console = new Console();

    static final class FarEndConverter implements ITypeConverter<CableSweep.FarEnd> {
        @Override
        public CableSweep.FarEnd convert(String text) {
            return switch (Spelling.fold(text)) {
                case "open" -> CableSweep.FarEnd.OPEN;
                case "short", "shorted" -> CableSweep.FarEnd.SHORT;
                default -> throw new TypeConversionException(Spelling.quoted(text) + " is neither open nor short.");
            };
        }
    }

    @Override
    public void run() {
        ArrayDesign design = RephaseCommand.readDesign(source);
        Spec spec = design.spec();
        Link link = link(design);
        if ((file == null) == (phaseDeg == null)) {
            throw new InputException(Problem.at(
                    "cable check", "exactly one measurement is needed.", "Give the file of a sweep, or else --phase."));
        }
        if (file == null && farEnd != null) {
            throw new InputException(Problem.at(
                    "--far-end", "--phase is that of S21, which has no far end.", "Give the sweep of S11 as a file."));
        }
        CableSweep sweep =
                file == null ? null : new CableSweep(SweepFile.read(file), spec.impedanceOhm(), farEnd != null);
        double fixtureDeg =
                Trace.DEG_PER_PS_HZ * spec.frequencyHz() * fixturePs(spec, link, sweep != null && sweep.isEcho());
        double targetDeg = link.electricalDeg() - link.fixedDeg();
        double degPerMm = spec.interconnect().cable().delayDegPerMm(spec.frequencyHz());
        CableReading.Target target = new CableReading.Target(
                spec.frequencyHz(), targetDeg + fixtureDeg, link.toleranceMm() * degPerMm, degPerMm);
        if (sweep != null && !trust.isSet()) {
            sweep.requireSound(spec.interconnect().cable(), target.expectedPs());
        }
        CableReading reading = sweep == null
                ? CableReading.of(Objects.requireNonNull(phaseDeg), target)
                : CableReading.of(sweep, farEnd, target);
        double excessDeg = reading.excessDeg();
        double excessMm = excessDeg / degPerMm;
        if (sweep != null && targetDeg + excessDeg < LEAST_SHARE * targetDeg) {
            throw new InputException(Problem.at(
                    sweep.file(),
                    "the delay leaves next to nothing for the cable: this looks like a thru or a bare port.",
                    "Connect the cable, turn off any port extension that covers it, and check --connector-delay."));
        }
        PrintWriter out = console.out();
        out.println(link.id() + ", from " + link.from() + " to " + link.to() + ", at "
                + Quantity.FREQUENCY.print(spec.frequencyHz()) + ", less " + fixed(fixtureDeg, 1)
                + " deg for connectors:");
        Columns table = new Columns();
        table.add("Jacket", "delay deg", "length mm");
        table.add("target", fixed(targetDeg, 1), fixed(link.jacketLengthMm(), 2));
        table.add("measured", fixed(targetDeg + excessDeg, 1), fixed(link.jacketLengthMm() + excessMm, 2));
        table.lines().forEach(out::println);
        out.println(verdict(excessMm, link.toleranceMm()));
        reading.notes().forEach(out::println);
    }

    private Link link(ArrayDesign design) {
        if (design.spec().interconnect().kind() != InterconnectSpec.Kind.CABLE) {
            throw new InputException(
                    Problem.at(source.toString(), "this design's lines are printed.", "Only cables can be trimmed."));
        }
        List<Link> cables = design.feed().phasingLines();
        return cables.stream()
                .filter(cable -> Spelling.fold(cable.id()).equals(Spelling.fold(id)))
                .findFirst()
                .orElseThrow(() -> new InputException(Problem.at(
                        source.toString(),
                        "no phasing cable is named " + Spelling.quoted(id) + ".",
                        cables.isEmpty()
                                ? "This design has none."
                                : "Choose from "
                                        + String.join(
                                                ", ",
                                                cables.stream().map(Link::id).toList()) + ".")));
    }

    /** Each connector on the cable is half a mated pair. One at the open end delays the wave as much as any. */
    private double fixturePs(Spec spec, Link link, boolean openEnded) {
        if (connectorPs != null) {
            TestSetUp.requireWithin("--connector-delay", connectorPs, 50_000, Quantity.DELAY);
            return connectorPs;
        }
        if (link.connectorPairs() < (openEnded ? 1 : 2)) {
            throw new InputException(Problem.at(
                    "--connector-delay",
                    link.id() + " has a bare end, so the delay of what joined it to the analyser is unknown.",
                    "State that delay, or 0 if port extension has removed it."));
        }
        return link.connectorPairs() * spec.interconnect().connector().pairDelayPs() / 2;
    }

    private static String verdict(double excessMm, double toleranceMm) {
        String amount = fixed(Math.abs(excessMm), 2) + " mm";
        String tolerance = "the tolerance of " + fixed(toleranceMm, 2) + " mm";
        if (Math.abs(excessMm) <= toleranceMm) {
            return "Good: " + amount + (excessMm < 0 ? " short" : " long") + ", within " + tolerance + ".";
        }
        return excessMm > 0
                ? "Too long: trim " + amount + " off the jacket."
                : "Too short by " + amount + ", beyond " + tolerance + ". Cut a new piece.";
    }
}
