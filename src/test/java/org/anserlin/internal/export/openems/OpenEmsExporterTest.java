package org.anserlin.internal.export.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.element.FoldedShape;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.manufacture.solid.SolidSamples;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.testing.Tools;
import org.anserlin.internal.units.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenEmsExporterTest {
    @TempDir
    Path folder;

    @Test
    void theScriptHasTheDesignsProbesAndPhases() throws IOException {
        Tools.requirePythonModule("numpy");
        ArrayDesign design = SolidSamples.PAPER;
        SolidSamples.write(new OpenEmsExporter(), design, folder);
        List<Object> arguments = new ArrayList<>(List.of(folder.resolve("openems")));
        design.elements()
                .forEach(e ->
                        arguments.addAll(List.of(e.alone().s21Db(), e.alone().s21Deg())));
        JsonNode found = Tools.pythonJson("openems_scene.py", arguments.toArray());

        assertThat(found.get("joined")).hasSize(18).allMatch(JsonNode::asBoolean);
        assertThat(found.get("cells_in_gap")).map(JsonNode::asInt).containsExactly(1, 1, 2);
        double firstDeg = found.at("/fed_deg/0").asDouble()
                + design.elements().get(0).alone().radiatedPhaseDeg();
        for (int i = 0; i < design.elements().size(); i++) {
            Element element = design.elements().get(i);
            JsonNode probe = found.get("probes").get(i);
            assertThat(new Vec2(probe.get(0).asDouble(), probe.get(1).asDouble()).distanceTo(element.probe(1)))
                    .isLessThan(1e-4);
            double radiatedDeg =
                    found.get("fed_deg").get(i).asDouble() + element.alone().radiatedPhaseDeg();
            assertThat(Waves.wrapDeg(radiatedDeg - firstDeg)).as(element.id()).isCloseTo(0, within(0.5));
        }
    }

    /** On cells this coarse the phase lags by some 30°; the moment method gives −1.99 dB ∠−29° and 5.2 dBic. */
    @Test
    void openEmsRunsABareElementOnACoarseGrid() throws IOException {
        Tools.requirePythonModule("openEMS");
        PackageFiles files = new PackageFiles();
        OpenEmsExporter.export(
                new FoldedShape(35, 8, 6, 270, 16, 4, 0.5, 1.02, 0, 0, 0),
                Pose.ORIGIN,
                TestSpecs.isolated(2.2, -2),
                files);
        SolidSamples.write(files, folder);
        Path script = folder.resolve(OpenEmsExporter.SCRIPT);
        JsonNode result = new ObjectMapper()
                .readTree(
                        Tools.output(Tools.PYTHON, script, "--cell", 2, "--decay", 30, "--threads", 1, "--far-field"));

        assertThat(result.get("sweep")).hasSize(21);
        assertThat(result.at("/at_design_frequency/s21_db").asDouble()).isBetween(-2.9, -1.8);
        assertThat(result.at("/at_design_frequency/s21_deg").asDouble()).isBetween(-70.0, -29.0);
        assertThat(result.at("/far_field/gain_dbic").asDouble()).isCloseTo(5.2, within(0.7));
    }

    @Test
    void everyConstructionIsPlacedByItsPose() throws IOException {
        Tools.requirePythonModule("openEMS");
        Pose pose = new Pose(30, -20, 125);
        for (ArrayDesign design :
                List.of(SolidSamples.PAPER, TestDesigns.standoffPrinted(), TestDesigns.standoffCable())) {
            Shape shape = design.elements().get(0).shape();
            PackageFiles files = new PackageFiles();
            OpenEmsExporter.export(shape, pose, design.spec(), files);
            SolidSamples.write(files, folder);
            JsonNode found = Tools.pythonJson("openems_poses.py", folder.resolve("openems"));
            Map.of(
                            "/probes/0",
                            shape.probe(1),
                            "/probes/1",
                            shape.probe(2),
                            "/post",
                            shape.postCentres().get(0),
                            "/corner",
                            shape.edgeDirection().times(shape.outerRadiusMm()))
                    .forEach((key, own) -> assertThat(pose.place(own)
                                    .distanceTo(new Vec2(
                                            found.at(key + "/0").asDouble(),
                                            found.at(key + "/1").asDouble())))
                            .as(key)
                            .isLessThan(1e-4));
            assertThat(found.get("symmetric").asBoolean()).isFalse();
            assertThat(found.get("coarsest_under_metal").asDouble()).isLessThan(1.2);
            Path scene = folder.resolve("scene.xml");
            Tools.output(Tools.PYTHON, folder.resolve(OpenEmsExporter.SCRIPT), "--cell=1", "--xml", scene);
            assertThat(Files.readString(scene)).contains("port_resist_2", "port_excite_1");
        }
    }

    /** On 0.5 mm cells, with no edge on a line. The stripline's is Cohn's exact form, by way of Hilberg's. */
    @Test
    void cutCellsGiveLinesTheirImpedances() throws IOException {
        Tools.requirePythonModule("numpy");
        SolidSamples.write(new OpenEmsExporter(), SolidSamples.PAPER, folder);
        JsonNode found = Tools.pythonJson("openems_cut_cells.py", folder.resolve("openems"));
        double[] widthsMm = {2.1, 2.85, 3.3};
        for (int i = 0; i < widthsMm.length; i++) {
            double root = Math.sqrt(Math.tanh(Math.PI * widthsMm[i] / 8));
            double ohm = 376.73 / 4 * Math.PI / Math.log(2 * (1 + root) / (1 - root));
            assertThat(found.get("stripline").get(i).asDouble() / ohm).isCloseTo(1, within(0.01));
        }
        assertThat(found.at("/coaxial/0").asDouble()).isCloseTo(59.96 * Math.log(10.4 / 2.3), within(1.0));
        assertThat(found.at("/coaxial/1").asDouble()).isCloseTo(59.96 * Math.log(10.4 / 4.1), within(1.0));
        double courantS = 0.5 / Math.sqrt(3) / 299_792_458e3;
        assertThat(found.get("step_s").asDouble() / courantS).isBetween(0.95, 1.0);
    }

    /** Six chains on an 8-way divider. A counter-clockwise turn advances a right-handed field. */
    @Test
    void aPanelsTurnedElementsStandInTheirPlacesAndRadiateInPhase() throws IOException {
        Tools.requirePythonModule("numpy");
        ArrayDesign design = TestDesigns.of(
                TestSpecs.of(
                        "frequency = '2.2 GHz'\narray.rows = 4\narray.columns = 2\narray.chain_length = 2\narray.rotation = 'sequential'"));
        SolidSamples.write(new OpenEmsExporter(), design, folder);
        List<Object> arguments = new ArrayList<>(List.of(folder.resolve("openems")));
        design.elements()
                .forEach(e ->
                        arguments.addAll(List.of(e.alone().s21Db(), e.alone().s21Deg())));
        JsonNode found = Tools.pythonJson("openems_scene.py", arguments.toArray());

        assertThat(found.get("joined")).hasSize(24).allMatch(JsonNode::asBoolean);
        List<Double> radiatedDeg = new ArrayList<>();
        for (Element element : design.elements()) {
            int i = radiatedDeg.size();
            JsonNode probe = found.get("probes").get(i);
            assertThat(new Vec2(probe.get(0).asDouble(), probe.get(1).asDouble()).distanceTo(element.probe(1)))
                    .isLessThan(1e-4);
            radiatedDeg.add(found.get("fed_deg").get(i).asDouble()
                    + element.alone().radiatedPhaseDeg()
                    + element.pose().rotationDeg());
        }
        assertThat(radiatedDeg).allMatch(deg -> Math.abs(Waves.wrapDeg(deg - radiatedDeg.get(0))) < 0.5);
    }

    /** Four sources of unit gain give 6 dB, less the feed's loss, exactly where they are steered. */
    @ParameterizedTest
    @ValueSource(strings = {"RHCP", "LHCP"})
    void twoRunsServeAPanelThatTurnsIntoItselfAndAreKept(String hand) throws IOException {
        Tools.requirePythonModule("numpy");
        ArrayDesign design = TestDesigns.of(TestSpecs.of("""
            frequency = '2.2 GHz'
            ground = { width = '240 mm', length = '240 mm' }
            array = { rows = 2, columns = 2, rotation = 'sequential', spacing = '0.7 wavelengths', steer = 12, steer_x = -7 }
            """ + "polarization = '" + hand + "'"));
        SolidSamples.write(new OpenEmsExporter(), design, folder);
        Performance alone = design.elements().get(0).alone();

        JsonNode found = Tools.pythonJson("openems_panel.py", folder.resolve("openems"), alone.s21Db(), alone.s21Deg());

        assertThat(found.findValues("runs")).map(JsonNode::asInt).containsExactly(8, 2, 0);
        assertThat(found).allSatisfy(far -> {
            assertThat(far.get("hand").asText()).isEqualTo(hand);
            assertThat(far.get("pointing_deg").asDouble()).isCloseTo(12, within(0.05));
            assertThat(far.get("pointing_x_deg").asDouble()).isCloseTo(-7, within(0.05));
            assertThat(far.get("gain_dbic").asDouble()).isBetween(5.2, 6.02);
        });
    }

    @Test
    void wrongOptionsAreRefusedBeforeAnyRun() throws IOException {
        Tools.requirePythonModule("numpy");
        SolidSamples.write(new OpenEmsExporter(), SolidSamples.PAPER, folder);
        Map.of(
                        "--element=E9",
                        "choose from E1, E2",
                        "--cell=9",
                        "--cell under",
                        "--cell=0.05",
                        "raise --cell",
                        "--disc=50",
                        "at least 79 mm")
                .forEach((option, advice) -> {
                    Tools.Result result = Tools.run(Tools.PYTHON, folder.resolve(OpenEmsExporter.SCRIPT), option);
                    assertThat(result.status()).isEqualTo(2);
                    assertThat(result.err()).contains(advice);
                });
    }
}
