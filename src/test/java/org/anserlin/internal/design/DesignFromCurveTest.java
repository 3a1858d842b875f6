package org.anserlin.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.Commands;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The user's curve, from its table to the element that is drawn. */
class DesignFromCurveTest {
    @TempDir
    private Path folder;

    @Test
    void theCurveAndNotTheSolverSetsTheRatio() throws IOException {
        Element element =
                SolvedDesigns.of(SpecReader.read(request("-2 dB"))).elements().get(0);
        assertThat(element.shape().ratio()).isCloseTo(4, within(0.01));
        assertThat(element.alone().s21Db()).isLessThan(-2.3);
    }

    @Test
    void aTargetOffTheCurveIsRefusedAtTheCurvesLine() throws IOException {
        Tools.Result result = Commands.anserlin("build", request("-3 dB"), "-o", folder.resolve("out"), "--no-cache");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("a.toml:4", "outside the measured curve");
    }

    private Path request(String s21) throws IOException {
        Files.writeString(folder.resolve("curve.csv"), "Λ;Loss (dB)\n3;1,5\n5;2,5\n");
        return Files.writeString(
                folder.resolve("a.toml"),
                "frequency = '2.2 GHz'\narray.elements = 1\nelement.s21 = '" + s21
                        + "'\nelement.measured_curve = 'curve.csv'\n");
    }
}
