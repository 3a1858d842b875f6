package org.anserlin.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.design.TestSetUp;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.measurement.FileKind;
import org.anserlin.internal.measurement.MeasuredParts;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.units.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rephase", description = "Write a new package, with cable lengths for the elements as measured.")
final class RephaseCommand implements Runnable {
    @Parameters(paramLabel = "DESIGN_JSON", description = "A package's design.json, or its folder.")
    private Path source = Path.of("");

    @Option(
            names = "--measured",
            paramLabel = "TABLE_OR_FOLDER",
            description =
                    "A CSV, TSV or xlsx table, the filled-in build sheet, or a folder of sweeps named E1, E2 and so"
                            + " on: Touchstone, CITIfile or CSV. May be repeated.")
    private List<Path> measured = new ArrayList<>();

    @Option(
            names = "--tail-length",
            paramLabel = "LENGTH",
            converter = QuantityConverter.Length.class,
            description = "Remove this much of the design's cable at EACH port, with its delay and loss.")
    private double pigtailMm;

    @Option(
            names = "--tail-delay",
            paramLabel = "DELAY",
            converter = QuantityConverter.Delay.class,
            description = "Remove this delay at EACH port, such as 85ps. Adds to --tail-length.")
    private double pigtailPs;

    @Option(
            names = "--tail-loss",
            paramLabel = "DB",
            converter = Level.class,
            description = "Remove this loss at EACH port, such as 0.04dB. Adds to --tail-length.")
    private double pigtailLossDb;

    @Option(
            names = "--at-connectors",
            description = "The elements were measured at their own connectors: remove the design's pigtails.")
    private boolean atConnectors;

    @Option(
            names = "--parts",
            paramLabel = "FILE",
            description =
                    "Take the measured figures of the cable and connector, or of a printed feed's laminate, from this part file. Enough by itself, when no element was measured.")
    private @Nullable Path parts;

    @Option(names = "--choose", description = "Sort pieces of any name into places, even when there are no spares.")
    private boolean choose;

    @Mixin
    private final TrustOption trust = new TrustOption();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final Console console = new Console();

    static final class Level extends QuantityConverter {
        Level() {
            super(Quantity.LEVEL);
        }
    }

    @Override
    public void run() {
        output.check();
        ArrayDesign design = readDesign(source);
        OptimisedRun.ifLarge(design.spec().array().elements(), console);
        if (measured.isEmpty()) {
            requireOnlyParts(design);
        }
        if (parts != null) {
            design = withParts(design, parts);
        }
        Rephaser.Options options =
                new TestSetUp(pigtailMm, pigtailPs, pigtailLossDb, atConnectors).options(design, choose, trust.isSet());
        Measurements measurements = Measurements.read(measured, Rephaser.setUp(design, options));
        ArrayDesign rephased = Rephaser.rephase(design, measurements, options, console.progress());
        output.write(() -> rephased, console);
        RephaseSummary.lines(rephased).forEach(console.out()::println);
    }

    static ArrayDesign readDesign(Path source) {
        Path file = Files.isDirectory(source) ? source.resolve(DesignJson.FILE_NAME) : source;
        return FileKind.STORED_DESIGN.read(file, () -> DesignJson.read(file));
    }

    private ArrayDesign withParts(ArrayDesign design, Path file) {
        InterconnectSpec old = design.spec().interconnect();
        boolean printed = old.kind() == InterconnectSpec.Kind.PRINTED;
        MeasuredParts designed = new MeasuredParts(old.cable(), old.connector(), old.laminate());
        MeasuredParts updated = FileKind.PART_FILE.read(file, () -> designed.updatedBy(file, printed));
        if (printed && measured.isEmpty() && updated.laminate().equals(old.laminate())) {
            throw new InputException(Problem.at(
                    file.toString(),
                    "this design's lines are printed, and the file has no new figures for its laminate "
                            + Spelling.quoted(old.laminate().name()) + ", so nothing would change.",
                    "Give the batch's permittivity under [laminate."
                            + Spelling.quoted(old.laminate().name())
                            + "], or the elements' measurements with --measured."));
        }
        return Rephaser.withParts(design, updated);
    }

    private void requireOnlyParts(ArrayDesign design) {
        if (parts == null) {
            throw new InputException(Problem.at(
                    "--measured",
                    "there is nothing to re-phase for.",
                    "Give the elements' measurements with --measured, the cable's with --parts, or both."));
        }
        if (pigtailMm != 0 || pigtailPs != 0 || pigtailLossDb != 0 || atConnectors || choose) {
            throw new InputException(Problem.at(
                    "--measured",
                    "test pigtails and --choose apply to measured elements, and none are given.",
                    "Add --measured, or leave those options out."));
        }
        if (design.hasMeasuredElements()) {
            throw new InputException(Problem.at(
                    source.toString(),
                    "this design is phased for measured elements, and --parts alone would forget them.",
                    "Give their measurements again with --measured."));
        }
    }
}
