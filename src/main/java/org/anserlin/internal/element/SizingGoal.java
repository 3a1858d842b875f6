package org.anserlin.internal.element;

import static org.anserlin.internal.numerics.LeastSquares.excess;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/**
 * What a good element is, as residuals of which one unit is just worth noticing. Match and polarisation are pulled
 * gently toward perfect, and hard once they pass a limit. The limits lie inside those that the product promises, by
 * the default mesh's error.
 */
final class SizingGoal {
    private static final double REFLECTION_LIMIT = Waves.dbToAmplitude(-33);
    private static final double EDGE_REFLECTION_LIMIT = Waves.dbToAmplitude(-27);

    /** An axial ratio of 0.45 dB. */
    private static final double CROSS_POLAR_LIMIT = 0.026;

    private static final double SQUINT_LIMIT_DEG = 9.6;

    private SizingGoal() {}

    static double[] residuals(SizingRequest request, Shape shape, BandResponse response) {
        DoubleStream.Builder residuals = DoubleStream.builder();
        Double target = request.targetS21Db();
        if (target != null) {
            residuals.add((response.s21Db() - target) / (0.004 * Math.sqrt(-target)));
        }
        for (int f = 0; f < BandResponse.BAND.length; f++) {
            Complex reflection = response.reflection(f);
            Complex cross = response.crossPolar(f);
            add(residuals, reflection, f == 0 ? 0.015 : 0.03 * request.widening());
            add(residuals, cross, f == 0 ? 0.02 : 0.08);
            residuals.add(
                    f == 0
                            ? excess(reflection.norm(), REFLECTION_LIMIT) / 0.003
                            : excess(reflection.norm() / request.widening(), EDGE_REFLECTION_LIMIT) / 0.0015);
        }
        residuals.add(excess(response.crossPolar(0).norm(), CROSS_POLAR_LIMIT) / 0.002);
        residuals.add(excess(response.squintDeg(), SQUINT_LIMIT_DEG) / 0.3);
        // Among equally good shapes, prefer a nearly whole ring, as travelling-wave elements have.
        residuals.add((shape.sectorDeg() - request.stock().usualSectorDeg()) / 40);
        residuals.add(request.stock().oddness(shape));
        Arrays.stream(request.limits().penalties(shape)).forEach(residuals);
        return residuals.build().toArray();
    }

    private static void add(DoubleStream.Builder residuals, Complex value, double unit) {
        residuals.add(value.getReal() / unit).add(value.getImaginary() / unit);
    }
}
