package org.anserlin.internal.solver;

import java.util.Arrays;
import java.util.List;
import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.GaussRules;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;

/** The currents for one set of incident waves, and what they radiate. */
public final class Radiation {
    private final double wavenumber;
    private final List<Part> parts;
    private final double metalLoss;

    /** One body's sources, in its own coordinates. */
    record Part(Points points, Pose pose, ByParity<PointSources> sources) {}

    Radiation(double wavenumber, List<Part> parts, double metalLoss) {
        this.wavenumber = wavenumber;
        this.parts = parts;
        this.metalLoss = metalLoss;
    }

    /** The power that heats the metal. */
    public double metalLoss() {
        return metalLoss;
    }

    /** In a direction above the ground. */
    public FarField toward(Direction direction) {
        Vec3 unit = direction.unit();
        Vec3 x = direction.ludwigX();
        Vec3 y = direction.ludwigY();
        Complex ex = Complex.ZERO;
        Complex ey = Complex.ZERO;
        for (int i = 0; i < parts.size(); i++) {
            Pose pose = parts.get(i).pose;
            Vec3 own = unit.rotatedDeg(-pose.rotationDeg());
            double[] moment = moment(parts.get(i), own, wavenumber * unit.plan().dot(pose.centre()));
            ex = ex.add(project(moment, x.rotatedDeg(-pose.rotationDeg())));
            ey = ey.add(project(moment, y.rotatedDeg(-pose.rotationDeg())));
        }
        Complex jEy = ey.multiplyPlusI();
        Complex scale = new Complex(0, -wavenumber * Math.sqrt(Conditions.OHMS_PER_REACTION / 2));
        return new FarField(ex.add(jEy).multiply(scale), jEy.subtract(ex).multiply(scale));
    }

    /** The same field from one aperture for each body, which can then be put on a finite ground. */
    public GroundedField grounded() {
        List<Aperture> apertures =
                parts.stream().map(part -> aperture(part, part.pose)).toList();
        return new GroundedField(wavenumber, apertures, null);
    }

    /** That of a body which was solved alone, as if it stood at a pose. */
    Aperture apertureAt(Pose pose) {
        return aperture(parts.get(0), pose);
    }

    private Aperture aperture(Part part, Pose pose) {
        Part centred = new Part(part.points, new Pose(0, 0, pose.rotationDeg()), part.sources);
        Radiation alone = new Radiation(wavenumber, List.of(centred), 0);
        double radiusMm = Math.max(Arrays.stream(part.points.x).max().orElseThrow(), part.points.extentY() / 2);
        return ApertureFit.of(alone::toward, pose.centre(), radiusMm, wavenumber);
    }

    /** The far field integrated over the half sphere, with {@code order} points in elevation. */
    public double power(int order) {
        GaussIntegrator cosines = GaussRules.legendre(order, 0, 1);
        int azimuths = 4 * order;
        return cosines.integrate(z -> {
            double sum = 0;
            for (int i = 0; i < azimuths; i++) {
                sum += toward(new Direction(Math.toDegrees(Math.acos(z)), 360.0 * i / azimuths))
                        .gain();
            }
            return sum / (2 * azimuths);
        });
    }

    private static Complex project(double[] moment, Vec3 onto) {
        return new Complex(
                moment[0] * onto.x() + moment[2] * onto.y() + moment[4] * onto.z(),
                moment[1] * onto.x() + moment[3] * onto.y() + moment[5] * onto.z());
    }

    /** Σ J·exp(jk·r) over the sources and their three images, advanced by a phase, as re, im for their own x, y and z. */
    private double[] moment(Part part, Vec3 direction, double phaseRad) {
        double[] moment = new double[6];
        Points points = part.points;
        int count = points.size();
        double[] phases = new double[3 * count];
        for (int i = 0; i < count; i++) {
            phases[i] = wavenumber * direction.x() * points.x[i];
            phases[count + i] = wavenumber * direction.y() * points.y[i] + phaseRad;
            phases[2 * count + i] = wavenumber * direction.z() * points.z[i];
        }
        double[] sin = new double[phases.length];
        double[] cos = new double[phases.length];
        Phasors.sinCos(phases, sin, cos, phases.length);
        for (int axis = PointSources.X; axis <= PointSources.Z; axis++) {
            // A mirror image of the same sign gives a cosine along x; one of the opposite sign gives j times a sine.
            Parity same = axis == PointSources.X ? Parity.ODD : Parity.EVEN;
            double[] alike = part.sources.get(same).component(axis).data();
            double[] opposed = part.sources.get(same.opposite()).component(axis).data();
            double[] ground = axis == PointSources.Z ? cos : sin;
            double sumRe = 0;
            double sumIm = 0;
            for (int i = 0; i < count; i++) {
                double re = (alike[2 * i] * cos[i] - opposed[2 * i + 1] * sin[i]) * ground[2 * count + i];
                double im = (alike[2 * i + 1] * cos[i] + opposed[2 * i] * sin[i]) * ground[2 * count + i];
                sumRe += re * cos[count + i] - im * sin[count + i];
                sumIm += re * sin[count + i] + im * cos[count + i];
            }
            // Likewise the ground's: a horizontal current's sine carries a factor j.
            moment[2 * axis] = 4 * (axis == PointSources.Z ? sumRe : -sumIm);
            moment[2 * axis + 1] = 4 * (axis == PointSources.Z ? sumIm : sumRe);
        }
        return moment;
    }
}
