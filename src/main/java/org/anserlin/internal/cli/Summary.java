package org.anserlin.internal.cli;

import static org.anserlin.internal.units.Decimals.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.bom.BuildFigures;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.FeedAdvice;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.manufacture.Arrangement;
import org.anserlin.internal.spec.BandSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The few lines that end a build. */
final class Summary {
    private static final int MOST_ELEMENTS_LISTED = 12;

    private Summary() {}

    static List<String> lines(ArrayDesign design) {
        Spec spec = design.spec();
        int count = design.elements().size();
        BandSpec band = spec.band();
        List<String> lines = new ArrayList<>();
        lines.add(Spelling.oneLine(spec.name()) + ": " + count + (count == 1 ? " element, " : " elements, ")
                + (band == null ? Quantity.FREQUENCY.print(spec.frequencyHz()) : band.title()) + ", "
                + spec.polarization() + ", "
                + Quantity.IMPEDANCE.print(spec.impedanceOhm()));
        Arrangement.tree(design).ifPresent(tree -> {
            lines.add("  " + Arrangement.count(spec.array()) + ", " + Arrangement.spacing(spec.array()));
            lines.add("  " + tree);
        });
        Optional.ofNullable(design.choice()).ifPresent(choice -> lines.addAll(rivals(choice)));
        if (count <= MOST_ELEMENTS_LISTED) {
            lines.add("");
            lines.add(
                    design.hasMeasuredElements() ? "Each element alone, as built:" : "Each element alone, simulated:");
            lines.addAll(elements(design));
        }
        Analysis analysis = design.analysis();
        if (analysis != null) {
            lines.add("");
            lines.add("The whole antenna, simulated "
                    + (band == null ? "" : "at " + Quantity.FREQUENCY.print(spec.frequencyHz()) + " ") + "on "
                    + design.solvedGround() + ":");
            lines.addAll(prediction(analysis));
            if (!design.verdicts().isEmpty()) {
                lines.add("");
                lines.addAll(verdicts(design.verdicts()));
            }
        }
        lines.add("");
        BuildFigures figures = BuildFigures.of(design);
        lines.add("To build: " + figures.mass() + ", " + figures.parts() + ", " + figures.jointCounts() + ".");
        lines.add("");
        design.warnings().forEach(warning -> lines.add("Warning: " + Spelling.oneLine(warning)));
        FeedAdvice.of(design).ifPresent(advice -> lines.add("Note: " + advice));
        return lines;
    }

    private static List<String> rivals(LayoutChoice choice) {
        Columns table = new Columns();
        choice.table().forEach(row -> table.add(row.toArray(String[]::new)));
        List<String> lines = new ArrayList<>(List.of("", "The layout and its rivals, simulated:"));
        lines.addAll(table.lines());
        lines.add("  " + LayoutChoice.LEGEND + " To select one:");
        IntStream.range(0, choice.rivals().size())
                .forEach(i ->
                        lines.add("  " + (i + 1) + "  " + choice.rivals().get(i).options()));
        return lines;
    }

    private static List<String> elements(ArrayDesign design) {
        Columns table = new Columns();
        table.add("", "part", "b mm", "ratio", "w/h", "S21 dB", "S21 deg", "return loss dB", "axial ratio dB");
        for (Element element : design.elements()) {
            Shape shape = element.shape();
            Performance alone = element.alone();
            table.add(
                    element.id(),
                    Objects.requireNonNull(element.part()),
                    fixed(shape.outerRadiusMm(), 2),
                    fixed(shape.ratio(), 2),
                    fixed(shape.widthOverHeight(), 2),
                    fixed(alone.s21Db(), 2),
                    fixed(alone.s21Deg(), 1),
                    fixed(-alone.s11Db(), 1) + (design.keepsSimulatedS11(element) ? " (simulated)" : ""),
                    fixed(alone.axialRatioDb(), 2));
        }
        return table.lines();
    }

    private static List<String> prediction(Analysis analysis) {
        Predicted predicted = analysis.predicted();
        Double sidelobeDb = predicted.sidelobeDb();
        Analysis.Band band = analysis.usableBand();
        String usable = band == null
                ? ""
                : ", usable " + (band.open() ? "at least " : "") + fixed(band.lowHz() / 1e6, 0) + " to "
                        + fixed(band.highHz() / 1e6, 0) + " MHz";
        return Stream.of(
                        "  gain " + fixed(predicted.gainDbic(), 1) + " dBic, beamwidth "
                                + fixed(predicted.beamwidthDeg(), 1)
                                + " deg, pointing " + fixed(predicted.pointingDeg(), 1) + " deg" + towardX(predicted)
                                + (sidelobeDb == null ? "" : ", sidelobes " + fixed(sidelobeDb, 1) + " dB"),
                        String.join(
                                        ", ",
                                        Stream.of(
                                                        figure(
                                                                "beamwidth across",
                                                                predicted.beamwidthAcrossDeg(),
                                                                1,
                                                                1,
                                                                " deg"),
                                                        figure("front to back", predicted.frontToBackDb(), 1, 1, " dB"),
                                                        figure(
                                                                "aperture efficiency",
                                                                predicted.apertureEfficiency(),
                                                                100,
                                                                0,
                                                                " %"))
                                                .flatMap(Optional::stream)
                                                .toList())
                                .indent(2)
                                .stripTrailing(),
                        "  return loss " + fixed(predicted.returnLossDb(), 1) + " dB, axial ratio "
                                + fixed(predicted.axialRatioDb(), 2) + " dB, "
                                + fixed(100 * predicted.radiatedFraction(), 0)
                                + " % radiated" + usable,
                        "  yield " + fixed(100 * analysis.toleranceStudy().yieldFraction(), 1) + " % of "
                                + analysis.toleranceStudy().trials()
                                + " builds with random errors (it judges the building, not the requirements)")
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String towardX(Predicted predicted) {
        Double pointingXDeg = predicted.pointingXDeg();
        return pointingXDeg == null ? "" : " toward +y and " + fixed(pointingXDeg, 1) + " deg toward +x";
    }

    /** An older design.json lacks some figures. */
    private static Optional<String> figure(String name, @Nullable Double value, double scale, int places, String unit) {
        return Optional.ofNullable(value).map(known -> name + " " + fixed(scale * known, places) + unit);
    }

    private static List<String> verdicts(List<Analysis.Verdict> verdicts) {
        Columns table = new Columns();
        table.add("Requirement", "Wanted", "Simulated", "");
        verdicts.forEach(verdict -> table.add(
                verdict.requirement(), verdict.markedWanted(), verdict.predicted(), verdict.met() ? "met" : "NOT MET"));
        return table.lines();
    }
}
