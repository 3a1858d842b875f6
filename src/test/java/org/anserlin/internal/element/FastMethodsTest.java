package org.anserlin.internal.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.solver.Macromodel;
import org.anserlin.internal.solver.Mesh;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.solver.Row;
import org.anserlin.internal.solver.Structure;
import org.anserlin.internal.units.Waves;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Macro basis functions and interpolation across frequency, against direct solutions of the same meshes. */
class FastMethodsTest {
    private static final double HZ = 2.2e9;
    private static final Materials BRASS = new Materials(50, 1 / 1.6e7, 3.1);
    private static final Shape SHAPE = new Shape(39.26, 11.7, 6.07, 318.2, 3.29, 12.81, 0.5, 1.02, 0.4, 3, 3);

    @ParameterizedTest
    @CsvSource({"0.1, 0.94", "0.1, 1.1", "0.2, 0.83", "0.2, 1.07", "0.2, 1.18"})
    void oneElementAcrossABand(double halfWidth, double multiple) {
        ElementModel model = new ElementModel(SHAPE, BRASS, MeshDensity.DEFAULT);
        assertAlike(model.reduce(new Band(HZ, halfWidth)).alone(multiple * HZ), model.solve(multiple * HZ), 0.002);
    }

    /** At 0.6 wavelengths the rims are 3 mm apart, the closest that sizing allows. */
    @ParameterizedTest
    @CsvSource({"0.6, 1, 0.006", "0.77, 1, 0.002", "0.77, 1.06, 0.003"})
    void fourElementsInARow(double wavelengths, double multiple, double allowed) {
        double d = wavelengths * Waves.wavelengthMm(HZ);
        Macromodel model =
                new ElementModel(SHAPE, BRASS, MeshDensity.COARSE).reduce(new Band(HZ, 0.1), -d, d, -2 * d, 2 * d);
        Mesh one = ElementModel.mesh(SHAPE, BRASS, MeshDensity.COARSE);
        Mesh whole = one;
        List<Row.Member> members = new ArrayList<>(List.of(new Row.Member(model, 0)));
        for (int i = 1; i < 4; i++) {
            whole = whole.with(one, i * d);
            members.add(new Row.Member(model, i * d));
        }
        assertAlike(
                new Row(members).solve(multiple * HZ), new Structure(whole).solve(BRASS.at(multiple * HZ)), allowed);
    }

    private static void assertAlike(Response fast, Response direct, double allowed) {
        double worstS = 0;
        double worstField = 0;
        for (int from = 0; from < direct.ports(); from++) {
            for (int to = 0; to < direct.ports(); to++) {
                worstS = Math.max(
                        worstS, fast.s(to, from).subtract(direct.s(to, from)).norm());
            }
            for (double angle : new double[] {-50, 0, 20}) {
                var ours = fast.radiation(from);
                var theirs = direct.radiation(from);
                worstField = Math.max(
                        worstField,
                        ours.inYz(angle)
                                .right()
                                .subtract(theirs.inYz(angle).right())
                                .norm());
                worstField = Math.max(
                        worstField,
                        ours.inXz(angle)
                                .left()
                                .subtract(theirs.inXz(angle).left())
                                .norm());
            }
        }
        assertThat(worstS).isLessThan(allowed);
        // The field at broadside is about 2.
        assertThat(worstField).isLessThan(4 * allowed);
    }
}
