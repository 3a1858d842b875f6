package org.anserlin.internal.cli;

import static org.anserlin.internal.units.Decimals.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.design.TestSetUp;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.files.FileFaults;
import org.anserlin.internal.measurement.CableCalibration;
import org.anserlin.internal.measurement.CableCalibration.Sample;
import org.anserlin.internal.measurement.CableSweep;
import org.anserlin.internal.measurement.FileKind;
import org.anserlin.internal.measurement.MeasuredParts;
import org.anserlin.internal.measurement.SweepFile;
import org.anserlin.internal.parts.Cable;
import org.anserlin.internal.parts.Catalogue;
import org.anserlin.internal.parts.Connector;
import org.anserlin.internal.parts.PartKind;
import org.anserlin.internal.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "calibrate", description = "Find a cable's velocity factor and loss, and its connectors' delay.")
final class CableCalibrateCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A sweep of S21 through each sample, with a connector at either end.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--length",
            paramLabel = "LENGTH",
            required = true,
            converter = QuantityConverter.Length.class,
            description = "A sample's jacket length. Give one for each file, in the same order.")
    private List<Double> lengthsMm = new ArrayList<>();

    @Option(names = "--cable", paramLabel = "NAME", description = "The cable's type. By default RG-405.")
    private String cableName = "RG-405";

    @Option(names = "--connector", paramLabel = "NAME", description = "The connectors' type. By default SMA.")
    private String connectorName = "SMA";

    @Option(
            names = "--connector-delay",
            paramLabel = "DELAY",
            converter = QuantityConverter.Delay.class,
            description = "For a single sample: what its two connectors add together.")
    private @Nullable Double connectorPs;

    @Option(names = "--parts", paramLabel = "FILE", description = "A part file that defines those types.")
    private @Nullable Path parts;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Save the result as this new part file.")
    private @Nullable Path output;

    @Mixin
    private final TrustOption trust = new TrustOption();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Catalogue catalogue = parts == null ? Catalogue.builtIn() : catalogueWith(parts);
        Cable nominal = find(catalogue, PartKind.CABLE, cableName);
        CableCalibration result = calibrate(nominal, find(catalogue, PartKind.CONNECTOR, connectorName));
        if (output != null) {
            save(MeasuredParts.partFile(result.cable(), result.connector()), output);
        }
        print(result, nominal, console.out());
    }

    private static Catalogue catalogueWith(Path partFile) {
        return FileKind.PART_FILE.read(partFile, () -> Catalogue.builtIn().with(partFile));
    }

    private CableCalibration calibrate(Cable nominal, Connector connector) {
        if (files.size() != lengthsMm.size()) {
            throw new InputException(Problem.at(
                    "--length",
                    "the counts of files (" + files.size() + ") and of lengths (" + lengthsMm.size() + ") differ.",
                    "Write, for example: short.s2p --length 100mm long.s2p --length 400mm"));
        }
        if ((files.size() == 1) != (connectorPs != null)) {
            throw new InputException(Problem.at(
                    "--connector-delay",
                    connectorPs == null
                            ? "one sample cannot tell its connectors' delay from the cable's."
                            : "with two samples or more, the connectors' delay is measured.",
                    connectorPs == null
                            ? "Add a sample of another length, or state what both connectors add: about "
                                    + Quantity.DELAY.print(connector.pairDelayPs()) + ", or 0 after port extension."
                            : "Leave this option out."));
        }
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            TestSetUp.requireWithin("--length", lengthsMm.get(i), 100_000, Quantity.LENGTH);
            samples.add(new Sample(
                    new CableSweep(SweepFile.read(files.get(i)), nominal.impedanceOhm(), false), lengthsMm.get(i)));
        }
        if (connectorPs != null) {
            TestSetUp.requireWithin("--connector-delay", connectorPs, 2000, Quantity.DELAY);
        }
        CableCalibration result = connectorPs == null
                ? CableCalibration.of(nominal, connector, samples)
                : CableCalibration.of(
                        nominal, samples.get(0), connectorPs, connectorPs > 0 ? connector.pairLossDb() : 0);
        // After the fit, which names a wrong length as such.
        if (!trust.isSet()) {
            samples.forEach(sample -> sample.sweep().requireSound(nominal, sample.nominalPs(nominal)));
        }
        return result;
    }

    private void print(CableCalibration result, Cable nominal, PrintWriter out) {
        Cable cable = result.cable();
        Columns table = new Columns();
        table.add(cable.name(), "measured", "catalogue");
        table.add("velocity factor", fixed(cable.velocityFactor(), 4), fixed(nominal.velocityFactor(), 4));
        table.add("loss k1", fixed(cable.lossK1(), 3), fixed(nominal.lossK1(), 3));
        table.add("loss k2", fixed(cable.lossK2(), 3), fixed(nominal.lossK2(), 3));
        Connector connector = result.connector();
        if (connector != null) {
            table.add(connector.name() + " pair, ps", fixed(connector.pairDelayPs(), 1));
            table.add(connector.name() + " pair, dB", fixed(connector.pairLossDb(), 3));
        }
        table.lines().forEach(out::println);
        out.println("Loss in dB/m is k1 sqrt(f) + k2 f, with f in GHz. An error of "
                + Quantity.LENGTH.print(CableCalibration.LENGTH_ERROR_MM)
                + " in a length moves the velocity factor by " + fixed(result.velocityFactorError(), 4) + ".");
        result.warnings().forEach(warning -> out.println("Warning: " + warning));
        out.println(
                output == null
                        ? "Add -o FILE to save this as a part file."
                        : "Wrote " + output + ". Name it in a design file's parts, or after anserlin rephase --parts.");
    }

    private static <T> T find(Catalogue catalogue, PartKind<T> kind, String name) {
        return catalogue
                .find(kind, name)
                .orElseThrow(() -> new InputException(Problem.at(
                        "--" + kind.table(),
                        Spelling.quoted(name) + " is not in the catalogue.",
                        "Choose from " + String.join(", ", catalogue.names(kind)) + ", or add --parts.")));
    }

    private static void save(String partFile, Path file) {
        // Never write what a design could not read, such as a figure out of range.
        Catalogue.builtIn().with(partFile, "the measured figures");
        try {
            Files.writeString(file, partFile, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(
                    Problem.at(file.toString(), "this file exists already.", "Name another, or remove it first."));
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written: " + FileFaults.reason(e) + ".", e);
        }
    }
}
