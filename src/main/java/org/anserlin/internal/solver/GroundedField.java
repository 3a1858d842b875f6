package org.anserlin.internal.solver;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.GaussRules;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The far field, all round, of apertures on a ground that is a plate or is infinite. */
public final class GroundedField {
    private final double wavenumber;
    private final List<Aperture> apertures;
    private final @Nullable PlateCurrent plate;

    /** Of all the apertures' points. */
    private final Points points;

    /** See {@link PlateModes} for the form of the amounts. */
    public record PlateCurrent(PlateModes modes, ComplexMatrix amounts) {}

    /** With no plate, the ground is infinite. */
    public GroundedField(double wavenumber, List<Aperture> apertures, @Nullable PlateCurrent plate) {
        this.wavenumber = wavenumber;
        this.apertures = apertures;
        this.plate = plate;
        points = new Points(apertures.stream()
                .flatMap(aperture -> aperture.points().stream())
                .map(point -> point.atHeight(0))
                .toList());
    }

    public List<Aperture> apertures() {
        return apertures;
    }

    public @Nullable PlateCurrent plate() {
        return plate;
    }

    /** The same apertures on a plate that covers them. */
    public GroundedField on(SolvedPlate solved) {
        return new GroundedField(
                wavenumber,
                apertures,
                new PlateCurrent(solved.modes, solved.currents(solved.fields(List.of(apertures)))));
    }

    /** Each aperture by itself, on such a plate. */
    public List<GroundedField> eachOn(SolvedPlate solved) {
        PlateModes modes = solved.modes;
        ComplexMatrix currents =
                solved.currents(solved.fields(apertures.stream().map(List::of).toList()));
        return IntStream.range(0, apertures.size())
                .mapToObj(i -> new GroundedField(
                        wavenumber,
                        List.of(apertures.get(i)),
                        new PlateCurrent(modes, currents.block(0, modes.size(), 2 * i, 2))))
                .toList();
    }

    public FarField toward(Direction direction) {
        return toward(direction, apertureShare(direction), spectra(direction));
    }

    /** In a direction and in its mirror image in the ground, for the cost of one: every source lies in that plane. */
    public List<FarField> onBothSides(Direction direction) {
        Spectra spectra = spectra(direction);
        return Stream.of(direction, direction.mirrored())
                .map(side -> toward(side, apertureShare(side), spectra))
                .toList();
    }

    /** In a direction above the ground: this field less the one on an infinite ground. */
    public FarField ofEdgesToward(Direction direction) {
        return toward(direction, plate != null ? -0.5 : 0, spectra(direction));
    }

    /** The far field integrated over the sphere, with {@code order} points in elevation on each side of the ground. */
    public double power(int order) {
        GaussIntegrator cosines = GaussRules.legendre(order, 0, 1);
        int azimuths = 4 * order;
        return cosines.integrate(z -> {
            double sum = 0;
            for (int i = 0; i < 2 * azimuths; i++) {
                double thetaDeg = Math.toDegrees(Math.acos(i < azimuths ? z : -z));
                sum += toward(new Direction(thetaDeg, 360.0 * i / azimuths)).gain();
            }
            return sum / (2 * azimuths);
        });
    }

    private double apertureShare(Direction direction) {
        return plate != null ? 0.5 : direction.unit().z() >= 0 ? 1 : 0;
    }

    /** The x and y parts of the apertures' field, and of the plate's current if there is one, for one direction. */
    private record Spectra(List<Complex> field, List<Complex> current) {}

    private Spectra spectra(Direction direction) {
        Vec2 wave = direction.unit().plan().times(wavenumber);
        return new Spectra(
                List.of(transform(wave)),
                plate == null ? List.of() : List.of(plate.modes.transform(plate.amounts, wave)));
    }

    private FarField toward(Direction direction, double apertureShare, Spectra spectra) {
        Vec3 unit = direction.unit();
        Vec2 outward = new Vec2(1, 0).rotatedDeg(direction.phiDeg());
        Vec2 around = new Vec2(-outward.y(), outward.x());

        Complex theta = along(spectra.field, outward).multiply(apertureShare);
        Complex phi = along(spectra.field, around).multiply(apertureShare * unit.z());
        if (plate != null) {

            theta = theta.add(along(spectra.current, outward).multiply(unit.z()));
            phi = phi.add(along(spectra.current, around));
        }
        return FarField.of(theta, phi, direction);
    }

    private static Complex along(List<Complex> vector, Vec2 unit) {
        return vector.get(0).multiply(unit.x()).add(vector.get(1).multiply(unit.y()));
    }

    private Complex[] transform(Vec2 wave) {
        int count = points.size();
        double[] phases = new double[count];
        double kx = wave.x();
        double ky = wave.y();
        for (int i = 0; i < count; i++) {
            phases[i] = kx * points.x[i] + ky * points.y[i];
        }
        double[] sin = new double[count];
        double[] cos = new double[count];
        Phasors.sinCos(phases, sin, cos, count);
        Complex[] parts = new Complex[2];
        for (int axis = 0; axis < 2; axis++) {
            double re = 0;
            double im = 0;
            int point = 0;
            for (Aperture aperture : apertures) {
                double[] data = aperture.fields().data();
                int end = (axis + 1) * data.length / 2;
                for (int at = axis * data.length / 2; at < end; at += 2) {
                    re += data[at] * cos[point] - data[at + 1] * sin[point];
                    im += data[at] * sin[point] + data[at + 1] * cos[point];
                    point++;
                }
            }
            parts[axis] = new Complex(re, im);
        }
        return parts;
    }
}
