package org.anserlin.internal.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.export.report.DesignView;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.manufacture.Words;
import org.anserlin.internal.measurement.InputSweep;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.plot.Chart;
import org.anserlin.internal.plot.MeasuredCharts;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Lays measurement files over a design, and re-phases it for the elements among them as {@code anserlin rephase} does. */
public final class Measured {
    /** One colour of the chart is the prediction's. */
    private static final int MOST_INPUT_SWEEPS = 5;

    private final ArrayDesign intended;
    private final List<Path> files;
    private final Rephaser.Options options;
    private final List<String> notes = new ArrayList<>();

    private Measured(ArrayDesign intended, List<Path> files, Rephaser.Options options) {
        this.intended = intended;
        this.files = files;
        this.options = options;
    }

    /**
     * A sweep of a reflection alone is taken as the whole array's, and changes no length. Messages name each file
     * without its folder, which the user has never seen.
     *
     * @throws InputException for a file that cannot be read or believed
     */
    public static Outcome of(ArrayDesign design, List<Path> files, Rephaser.Options options, Progress progress) {
        Measured measured = new Measured(design, files, options);
        try {
            return measured.outcome(progress);
        } catch (InputException refusal) {
            throw new InputException(
                    refusal.problems().stream().map(measured::withoutFolders).toList());
        }
    }

    private Outcome outcome(Progress progress) {
        Spec spec = intended.spec();
        List<InputSweep> inputs = new ArrayList<>();
        List<Path> ofElements = new ArrayList<>();
        for (Path file : files) {
            progress.stopIfCancelled();
            InputSweep.read(file, spec.frequencyHz(), spec.impedanceOhm())
                    .ifPresentOrElse(inputs::add, () -> ofElements.add(file));
            if (inputs.size() > MOST_INPUT_SWEEPS) {
                throw new InputException(Problem.at(
                        file.toString(),
                        "more than " + MOST_INPUT_SWEEPS
                                + " sweeps hold a reflection alone, which is taken as the whole array's.",
                        "Give fewer. An element's sweep needs its S21, and a name such as E1.s2p."));
            }
        }
        inputs.forEach(this::describe);
        ArrayDesign design = intended;
        List<Chart> charts = new ArrayList<>();
        if (!ofElements.isEmpty()) {
            Measurements read = Measurements.read(ofElements, Rephaser.setUp(intended, options));
            design = Buildability.checked(Rephaser.rephase(intended, read, options, progress));
            charts.addAll(elementCharts(design, read));
        }
        Views.charts(design).stream()
                .map(chart -> chart.id().equals("match") && !inputs.isEmpty()
                        ? MeasuredCharts.withInputs(chart, inputs)
                        : chart)
                .forEach(charts::add);
        ObjectNode view = Views.of(design, charts, false, progress);
        view.set("measured", DesignView.ofMeasurements(design, notes));
        return new Outcome(design, view);
    }

    private void describe(InputSweep input) {
        double simulatedDb =
                Objects.requireNonNull(intended.analysis()).predicted().returnLossDb();
        notes.add(input.name() + " holds a reflection alone, so it is taken as the whole array's. At "
                + Words.frequency(intended.spec().frequencyHz()) + " its return loss is "
                + Decimals.fixed(-Waves.levelDb(input.atDesign()), 1) + " dB; the design's is "
                + Decimals.fixed(simulatedDb, 1) + " dB, simulated. A lossy test cable flatters it by twice its loss.");
        input.notes().forEach(note -> notes.add("In " + input.name() + ": " + note));
    }

    private List<Chart> elementCharts(ArrayDesign rephased, Measurements read) {
        List<AsBuilt.Position> positions =
                Objects.requireNonNull(rephased.asBuilt()).positions();
        List<MeasuredCharts.Placed> placed = IntStream.range(0, positions.size())
                .boxed()
                .flatMap(i -> read.pieces().stream()
                        .filter(piece -> piece.name().equals(positions.get(i).piece()))
                        .map(piece -> new MeasuredCharts.Placed(i, piece)))
                .toList();
        if (placed.size() > MeasuredCharts.MOST_ELEMENTS) {
            notes.add("The charts show the " + MeasuredCharts.MOST_ELEMENTS
                    + " elements whose phase is furthest from its simulation. The table has all " + placed.size()
                    + ".");
        }
        return placed.isEmpty() ? List.of() : new MeasuredCharts(intended, options).elements(placed);
    }

    private Problem withoutFolders(Problem problem) {
        String place = problem.place();
        return new Problem(
                place == null ? null : withoutFolders(place),
                problem.key(),
                withoutFolders(problem.cause()),
                withoutFolders(problem.fix()));
    }

    private String withoutFolders(String text) {
        String bare = text;
        for (Path file : files) {
            bare = bare.replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return bare;
    }
}
