package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.GaussRules;
import org.anserlin.internal.units.Waves;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;

/** Finds the {@link Aperture} that has a given far field over an infinite ground, by least squares. */
final class ApertureFit {
    /** An aperture's radius is a whole number of these, as a phase, so that like bodies share one fit. */
    private static final double RADIUS_STEP_RAD = 0.125;

    /** Of the body's radius. The rings stay under its metal, and so on any plate that holds it. */
    private static final double RADIUS_SHARE = 0.9;

    /** Fields that radiate less than this share of what they could are left out: they would be felt at a near edge. */
    private static final double WEAKEST = 3e-4;

    private static final Map<Integer, ApertureFit> BY_STEPS = new ConcurrentHashMap<>();

    private final double radiusRad;
    private final List<Direction> directions = new ArrayList<>();

    /** From the aperture's transform in each direction to its field at each point. */
    private final ComplexMatrix inverse;

    private ApertureFit(int steps) {
        radiusRad = steps * RADIUS_STEP_RAD;
        int rings = Math.max(3, (int) Math.ceil(1.6 * radiusRad));
        GaussIntegrator cosines = GaussRules.legendre(rings + 1, 0, 1);
        int azimuths = 4 * rings + 2;
        for (int i = 0; i < cosines.getNumberOfPoints(); i++) {
            for (int j = 0; j < azimuths; j++) {
                directions.add(new Direction(
                        Math.toDegrees(Math.acos(cosines.getPoint(i))), 360 * (j + 0.5 * (i % 2)) / azimuths));
            }
        }
        List<Vec2> points = Aperture.offsets(rings, radiusRad);
        ComplexMatrix phases = new ComplexMatrix(directions.size(), points.size());
        for (int row = 0; row < phases.rows(); row++) {
            Vec2 wave = directions.get(row).unit().plan();
            for (int column = 0; column < phases.columns(); column++) {
                phases.add(row, column, Waves.phasor(1, Math.toDegrees(wave.dot(points.get(column)))));
            }
        }
        ComplexMatrix normal = phases.adjoint().times(phases);
        normal.add(ComplexMatrix.identity(points.size()), new Complex(WEAKEST * WEAKEST * directions.size()));
        inverse = normal.factorise().solve(phases.adjoint());
    }

    /** {@code field} has its phase referred to the centre. */
    static Aperture of(Function<Direction, FarField> field, Vec2 centre, double bodyRadiusMm, double wavenumber) {
        int steps = Math.max(1, (int) (RADIUS_SHARE * wavenumber * bodyRadiusMm / RADIUS_STEP_RAD));
        ApertureFit fit = BY_STEPS.computeIfAbsent(steps, ApertureFit::new);
        ComplexMatrix transform = new ComplexMatrix(fit.directions.size(), 2);
        for (int row = 0; row < transform.rows(); row++) {
            Direction direction = fit.directions.get(row);
            FarField there = field.apply(direction);
            Complex radial = there.theta(direction);
            Complex around = there.phi(direction).divide(direction.unit().z());
            Vec2 outward = new Vec2(1, 0).rotatedDeg(direction.phiDeg());
            transform.add(row, 0, radial.multiply(outward.x()).subtract(around.multiply(outward.y())));
            transform.add(row, 1, radial.multiply(outward.y()).add(around.multiply(outward.x())));
        }
        return new Aperture(centre, fit.radiusRad / wavenumber, fit.inverse.times(transform));
    }
}
