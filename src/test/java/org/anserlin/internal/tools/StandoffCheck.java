package org.anserlin.internal.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.SectorBoard;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.openems.OpenEmsExporter;
import org.anserlin.internal.feed.planning.Feet;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.manufacture.solid.SolidSamples;
import org.anserlin.internal.parts.Catalogue;
import org.anserlin.internal.parts.Laminate;
import org.anserlin.internal.parts.PartKind;
import org.anserlin.internal.parts.Standoff;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.StandoffSpec;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.apache.commons.codec.digest.DigestUtils;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;

/**
 * Sets standoff elements beside openEMS, with all their hardware in both models, and prints the table of
 * docs/standoff-model.md. With more than one grid, a straight line is extended to no cell size.
 *
 * <p>Arguments: a folder, in which finished runs are kept and from which they are taken again, then any cases' names. A
 * name may be followed by its own cell sizes in millimetres, as in {@code 2.2-cable-board=1,0.7}.
 */
public final class StandoffCheck {
    private static final String PRINTED = "interconnect.kind = \"printed\"\n";

    /**
     * One element.
     *
     * @param keys of a design file, for its feed
     * @param sizes b, a, h, the sector's angle, the standoffs' angle, the clearance, the pad and the thickness; then the
     *     neck's width, if it is not the usual one
     */
    private record Case(
            String name,
            double ghz,
            String keys,
            String standoff,
            boolean board,
            int posts,
            List<Double> sizes,
            List<Double> cellsMm) {
        /** It names no construction, so that a band that is refused can be checked too. openEMS's copper has no thickness. */
        Spec spec() {
            return TestSpecs.of("frequency = \"" + ghz
                    + " GHz\"\narray.elements = 1\ninterconnect.copper_thickness = \"0.005 mm\"\n" + keys);
        }

        StandoffShape shape() {
            Standoff part =
                    Catalogue.builtIn().find(PartKind.STANDOFF, standoff).orElseThrow();
            Laminate fr4 = Catalogue.builtIn().find(PartKind.LAMINATE, "FR-4").orElseThrow();
            Foot foot = Feet.of(spec(), new StandoffSpec(part, null, sizes.get(6)));
            Foot.Line line = foot.line();
            if (line != null && sizes.size() > 8) {
                foot = new Foot(
                        part,
                        foot.padMm(),
                        foot.laminateMm(),
                        foot.copperMm(),
                        foot.permittivity(),
                        new Foot.Line(line.widthMm(), sizes.get(8), line.neckLengthMm()),
                        null);
            }
            return new StandoffShape(
                    sizes.get(0),
                    sizes.get(1),
                    sizes.get(2),
                    sizes.get(3),
                    sizes.get(4),
                    part.diameterMm(),
                    sizes.get(5),
                    0,
                    sizes.get(7),
                    posts,
                    part.spacerDiameterMm(),
                    foot,
                    board ? SectorBoard.of(fr4, spec().wavelengthMm()) : null);
        }
    }

    /** The first four served for no diagnosis. The others served to find errors in the model. */
    private static final List<Case> CASES = List.of(
            new Case(
                    "0.9-printed-board",
                    0.9,
                    PRINTED,
                    "M3",
                    true,
                    3,
                    List.of(95.3, 19.0, 16.0, 347.7, 313.5, 0.6, 14.3, 1.6),
                    List.of(3.6, 2.6)),
            new Case(
                    "0.9-cable-sheet",
                    0.9,
                    "",
                    "M3",
                    false,
                    3,
                    List.of(92.6, 23.6, 13.0, 340.6, 326.6, 0.9, 14.3, 1.0),
                    List.of(3.6)),
            new Case(
                    "2.2-printed-board",
                    2.2,
                    PRINTED,
                    "M2",
                    true,
                    3,
                    List.of(37.3, 9.8, 7.0, 334.8, 310.9, 0.38, 4.2, 0.8),
                    List.of(1.45, 1.05)),
            new Case(
                    "2.2-cable-board",
                    2.2,
                    "",
                    "M2",
                    true,
                    3,
                    List.of(35.4, 16.9, 5.0, 353.0, 341.5, 1.58, 4.2, 0.8),
                    List.of(1.45)),
            new Case(
                    "2.2-printed-sheet",
                    2.2,
                    PRINTED + "interconnect.laminate = \"FR-4\"\ninterconnect.laminate_thickness = \"0.8 mm\"",
                    "M2",
                    false,
                    3,
                    List.of(38.6, 7.2, 7.0, 342.4, 318.5, 0.4, 4.2, 1.0),
                    List.of(1.45)),
            new Case(
                    "5.8-printed",
                    5.8,
                    PRINTED,
                    "M1.6",
                    true,
                    1,
                    List.of(13.3, 5.8, 2.5, 338.0, 311.6, 1.3, 3.4, 0.6, 0.34),
                    List.of(0.8)));

    /** S11, then |S21| in dB and its phase. */
    private record Figures(double s11Re, double s11Im, double s21Db, double s21Deg) {
        String differenceRow(Figures other, String title) {
            return "| | " + title + " | " + Decimals.fixed(Math.abs(s21Db - other.s21Db), 2) + " | "
                    + Decimals.fixed(Math.abs(s21Deg - other.s21Deg), 1) + "° | "
                    + Decimals.fixed(Math.hypot(s11Re - other.s11Re, s11Im - other.s11Im), 3) + " |";
        }

        String row(String first, String second) {
            return "| " + first + " | " + second + " | " + Decimals.fixed(s21Db, 2) + " | " + Decimals.fixed(s21Deg, 1)
                    + "° | " + Decimals.fixed(s11Re, 3) + (s11Im < 0 ? " − " : " + ")
                    + Decimals.fixed(Math.abs(s11Im), 3) + "j |";
        }
    }

    private StandoffCheck() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : "target/standoff-check");
        List<String> asked = arguments.length > 1
                ? Arrays.stream(arguments).skip(1).toList()
                : CASES.stream().map(Case::name).toList();
        for (String words : asked) {
            List<String> parts = List.of(words.split("[=,]", -1));
            Case each = CASES.stream()
                    .filter(known -> known.name.equals(parts.get(0)))
                    .findFirst()
                    .orElseThrow();
            List<Double> cellsMm = parts.size() > 1
                    ? parts.stream().skip(1).map(Double::valueOf).toList()
                    : each.cellsMm;
            check(
                    new Case(
                            each.name, each.ghz, each.keys, each.standoff, each.board, each.posts, each.sizes, cellsMm),
                    folder.resolve(each.name));
        }
    }

    private static void check(Case each, Path folder) throws IOException, InterruptedException {
        Spec spec = each.spec();
        PackageFiles files = new PackageFiles();
        OpenEmsExporter.export(each.shape(), Pose.ORIGIN, spec, files);
        SolidSamples.write(files, folder);
        Materials lossless = new Materials(
                spec.impedanceOhm(), 0, spec.element().postMaterial().permittivity());
        Response solved = new ElementModel(each.shape(), lossless, MeshDensity.DEFAULT).solve(spec.frequencyHz());
        Figures ours = new Figures(
                solved.s(0, 0).getReal(),
                solved.s(0, 0).getImaginary(),
                Waves.levelDb(solved.s(1, 0)),
                Waves.phaseDeg(solved.s(1, 0)));
        System.out.println(ours.row(each.name, "**Anserlin**"));
        List<Figures> runs = new ArrayList<>();
        for (double cellMm : each.cellsMm) {
            runs.add(run(folder, cellMm, ours.s21Deg));
            System.out.println(runs.get(runs.size() - 1).row("", Decimals.trimmed(cellMm, 2) + " mm"));
        }
        System.out.println(runs.get(runs.size() - 1).differenceRow(ours, "Difference, finest"));
        if (runs.size() == 1) {
            return;
        }
        ToDoubleFunction<ToDoubleFunction<Figures>> atZero = figure -> {
            double[][] rows = each.cellsMm.stream()
                    .map(cellMm -> new double[] {1, cellMm})
                    .toArray(double[][]::new);
            return new QRDecomposition(MatrixUtils.createRealMatrix(rows))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(
                            runs.stream().mapToDouble(figure).toArray()))
                    .getEntry(0);
        };
        Figures zero = new Figures(
                atZero.applyAsDouble(Figures::s11Re),
                atZero.applyAsDouble(Figures::s11Im),
                atZero.applyAsDouble(Figures::s21Db),
                atZero.applyAsDouble(Figures::s21Deg));
        System.out.println(zero.row("", "Zero"));
        System.out.println(zero.differenceRow(ours, "Difference, zero"));
    }

    /** A run is kept under a digest of its model. Its phase is given in the turn nearest to {@code nearDeg}. */
    private static Figures run(Path folder, double cellMm, double nearDeg) throws IOException, InterruptedException {
        String model = DigestUtils.sha256Hex(Files.readAllBytes(folder.resolve("openems/model.json")));
        Path result = folder.resolve(model.substring(0, 8) + "-" + cellMm + ".json");
        if (!Files.exists(result) || Files.size(result) == 0) {
            Process process = new ProcessBuilder(
                            Tools.PYTHON,
                            folder.resolve(OpenEmsExporter.SCRIPT).toString(),
                            "--cell=" + cellMm,
                            "--decay=40",
                            "--threads=1")
                    .redirectOutput(result.toFile())
                    .redirectError(folder.resolve(cellMm + ".log").toFile())
                    .start();
            if (process.waitFor() != 0) {
                throw new IllegalStateException("openEMS failed; see the log in " + folder);
            }
        }
        JsonNode at = new ObjectMapper().readTree(result.toFile()).get("at_design_frequency");
        Complex s11 = Waves.phasor(
                Waves.dbToAmplitude(at.get("s11_db").asDouble()),
                at.get("s11_deg").asDouble());
        return new Figures(
                s11.getReal(),
                s11.getImaginary(),
                at.get("s21_db").asDouble(),
                nearDeg + Waves.wrapDeg(at.get("s21_deg").asDouble() - nearDeg));
    }
}
