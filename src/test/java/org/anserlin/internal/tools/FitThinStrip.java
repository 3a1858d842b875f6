package org.anserlin.internal.tools;

import java.util.List;
import org.anserlin.internal.element.Dimension;
import org.anserlin.internal.element.ElementModel;
import org.anserlin.internal.element.MeshDensity;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.element.statics.ThinStrip;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.testing.SolidSector;
import org.anserlin.internal.testing.SolidSheet;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/** Fits {@link ThinStrip#RING_WIDENING} to solid sectors at 2.2 GHz, by one step of least squares from the shipped value. */
public final class FitThinStrip {
    private static final double HERTZ = 2.2e9;
    private static final double STEP = 0.1;
    private static final List<StandoffShape> SHAPES = List.of(
            SolidSector.shape(36.6, 9.6, 6, 337, 315.4, 0.6, 1),
            SolidSector.shape(35, 15, 4, 345, 322, 0.7, 1),
            SolidSector.shape(39, 10, 8, 335, 305, 0.5, 1),
            SolidSector.shape(38.5, 13.2, 5.7, 339, 307, 0.6, 0.41),
            SolidSector.shape(38.6, 7.2, 7, 342.4, 318.5, 0.5, 1),
            SolidSector.shape(37, 11, 6, 325, 305, 0.5, 1.6),
            SolidSector.shape(36, 14, 5, 350, 335, 0.6, 0.8));

    private FitThinStrip() {}

    public static void main(String[] arguments) {
        double product = 0;
        double square = 0;
        System.out.println("Solid less thin: dB, degrees, S11");
        for (StandoffShape shape : SHAPES) {
            Response thin = solve(shape);
            Response solid = SolidSector.solve(shape, HERTZ);
            RealVector slope = change(thin, solve(widened(shape, STEP * shape.thicknessMm())));
            product += slope.dotProduct(change(thin, solid));
            square += slope.dotProduct(slope);
            Complex ratio = solid.s(1, 0).divide(thin.s(1, 0));
            System.out.println(Decimals.fixed(Waves.levelDb(ratio), 2) + ", " + Decimals.fixed(Waves.phaseDeg(ratio), 1)
                    + ", " + Decimals.fixed(solid.s(0, 0).subtract(thin.s(0, 0)).norm(), 3));
        }
        System.out.println("Shipped " + ThinStrip.RING_WIDENING + ", fitted again "
                + Decimals.fixed(ThinStrip.RING_WIDENING + STEP * product / square, 2));
    }

    private static Response solve(StandoffShape shape) {
        return new ElementModel(shape, SolidSheet.PERFECT, MeshDensity.DEFAULT).solve(HERTZ);
    }

    private static StandoffShape widened(StandoffShape shape, double byMm) {
        return shape.with(Dimension.OUTER_RADIUS, shape.outerRadiusMm() + byMm)
                .with(Dimension.INNER_RADIUS, shape.innerRadiusMm() - byMm)
                .with(Dimension.SECTOR, shape.sectorDeg() + Math.toDegrees(2 * byMm / shape.meanRadiusMm()));
    }

    /** In units of 0.15 dB, 5° and 0.03, which matter about alike. */
    private static RealVector change(Response from, Response to) {
        Complex ratio = to.s(1, 0).divide(from.s(1, 0));
        Complex match = to.s(0, 0).subtract(from.s(0, 0));
        return MatrixUtils.createRealVector(new double[] {
            Waves.levelDb(ratio) / 0.15, Waves.phaseDeg(ratio) / 5, match.getReal() / 0.03, match.getImaginary() / 0.03
        });
    }
}
