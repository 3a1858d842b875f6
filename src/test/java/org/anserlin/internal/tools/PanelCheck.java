package org.anserlin.internal.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.openems.OpenEmsExporter;
import org.anserlin.internal.manufacture.solid.SolidSamples;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Decimals;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * Sets 2 × 2 panels with sequential rotation beside openEMS, in both hands, unsteered and steered, and prints the table
 * of docs/validation.md. openEMS runs each panel's own exported model. The four have the same metal, so they share runs.
 *
 * <p>Arguments: a folder, in which finished runs are kept and from which they are taken again, then any cell sizes in
 * millimetres. It fails unless the finest grid, and the straight line to no cell size, both agree with the prediction.
 */
public final class PanelCheck {
    private static final double MOST_GAIN_ERROR_DB = 0.3;
    private static final double MOST_POINTING_ERROR_DEG = 1;
    private static final List<Double> CELLS_MM = List.of(1.4, 1.0);

    private static final String PANEL = """
            frequency = "2.2 GHz"
            array.rows = 2
            array.columns = 2
            array.rotation = "sequential"
            array.spacing = "0.7 wavelengths"
            array.refine = false
            ground.width = "240 mm"
            ground.length = "240 mm"
            """;

    private record Case(String hand, int steerXDeg, int steerDeg) {
        String name() {
            return hand + (steerDeg == 0 ? "" : "-steered");
        }

        Spec spec() {
            return TestSpecs.of(PANEL + "polarization = '" + hand + "'\narray.steer_x = '" + steerXDeg
                    + " deg'\narray.steer = '" + steerDeg + " deg'");
        }
    }

    private static final List<Case> CASES =
            List.of(new Case("RHCP", 0, 0), new Case("LHCP", 0, 0), new Case("RHCP", -10, 18), new Case("LHCP", 16, 8));

    /** At the beam's peak. */
    private record Figures(String hand, double gainDbic, double xDeg, double yDeg) {
        String row(String first, String second) {
            return "| " + first + " | " + second + " | " + hand + " | " + Decimals.fixed(gainDbic, 2) + " | "
                    + Decimals.fixed(xDeg, 2) + "° | " + Decimals.fixed(yDeg, 2) + "° |";
        }

        boolean agreesWith(Figures other) {
            return hand.equals(other.hand)
                    && Math.abs(gainDbic - other.gainDbic) <= MOST_GAIN_ERROR_DB
                    && Math.hypot(xDeg - other.xDeg, yDeg - other.yDeg) <= MOST_POINTING_ERROR_DEG;
        }
    }

    private PanelCheck() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : "target/panel-check");
        List<Double> cellsMm = arguments.length > 1
                ? Arrays.stream(arguments)
                        .skip(1)
                        .map(Double::valueOf)
                        .sorted(Comparator.reverseOrder())
                        .toList()
                : CELLS_MM;
        boolean agree = true;
        for (Case each : CASES) {
            agree &= check(each, cellsMm, folder);
        }
        System.out.println(agree ? "All agree." : "Not all agree.");
        System.exit(agree ? 0 : 1);
    }

    private static boolean check(Case each, List<Double> cellsMm, Path folder)
            throws IOException, InterruptedException {
        ArrayDesign design = SolvedDesigns.of(each.spec());
        SolidSamples.write(new OpenEmsExporter(), design, folder.resolve(each.name()));
        Predicted predicted = design.analysis().predicted();
        Figures ours = new Figures(each.hand, predicted.gainDbic(), predicted.pointingXDeg(), predicted.pointingDeg());
        System.out.println(ours.row(each.name(), "**Anserlin**"));
        Map<Double, Figures> runs = new LinkedHashMap<>();
        for (double cellMm : cellsMm) {
            runs.put(cellMm, run(folder, each.name(), cellMm));
            System.out.println(runs.get(cellMm).row("", Decimals.trimmed(cellMm, 2) + " mm"));
        }
        Figures finest = runs.get(cellsMm.get(cellsMm.size() - 1));
        if (runs.size() == 1) {
            return finest.agreesWith(ours);
        }
        Figures zero = new Figures(
                finest.hand, atZero(runs, Figures::gainDbic), atZero(runs, Figures::xDeg), atZero(runs, Figures::yDeg));
        System.out.println(zero.row("", "Zero"));
        return finest.agreesWith(ours) && zero.agreesWith(ours);
    }

    private static double atZero(Map<Double, Figures> runs, ToDoubleFunction<Figures> figure) {
        double[][] rows =
                runs.keySet().stream().map(cellMm -> new double[] {1, cellMm}).toArray(double[][]::new);
        return new QRDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .solve(MatrixUtils.createRealVector(
                        runs.values().stream().mapToDouble(figure).toArray()))
                .getEntry(0);
    }

    private static Figures run(Path folder, String name, double cellMm) throws IOException, InterruptedException {
        Path result = folder.resolve(name).resolve(cellMm + ".json");
        Path log = folder.resolve(name).resolve(cellMm + ".log");
        Process process = new ProcessBuilder(
                        Tools.PYTHON,
                        folder.resolve(name).resolve(OpenEmsExporter.SCRIPT).toString(),
                        "--array",
                        "--far-field",
                        "--cell=" + cellMm,
                        "--decay=40",
                        "--threads=1",
                        "--keep=" + folder.resolve("runs"))
                .redirectOutput(result.toFile())
                .redirectError(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("openEMS failed; see " + log);
        }
        JsonNode far = new ObjectMapper().readTree(result.toFile()).get("far_field");
        return new Figures(
                far.get("hand").asText(),
                far.get("gain_dbic").asDouble(),
                far.get("pointing_x_deg").asDouble(),
                far.get("pointing_deg").asDouble());
    }
}
