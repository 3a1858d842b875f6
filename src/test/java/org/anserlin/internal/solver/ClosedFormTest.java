package org.anserlin.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The solver on things that are not ANSERLIN elements, against textbook values. */
class ClosedFormTest {
    private static final double HZ = 1e9;

    @Test
    void twoQuarterWaveMonopolesHaveTheTextbookMutualImpedance() {
        double wavelength = Waves.wavelengthMm(HZ);
        Response response =
                new Structure(monopole(wavelength / 4, 0.239 * wavelength)).solve(new Conditions(HZ, 50, 0));
        Complex even = impedance(response.s(0, 0).add(response.s(1, 0)));
        Complex odd = impedance(response.s(0, 0).subtract(response.s(1, 0)));

        // Half of the resonant dipole's 72 Ω, and of Carter's -12.5 - j29.9 Ω at half a wavelength.
        // Both assume a sinusoidal current on a very thin wire, which is good to a few ohms.
        assertThat(even.add(odd).divide(2).subtract(new Complex(36, 0)).norm()).isLessThan(3);
        assertThat(even.subtract(odd)
                        .divide(2)
                        .subtract(new Complex(-6.25, -14.95))
                        .norm())
                .isLessThan(2.5);
    }

    @Test
    void staticIntegralsAgreeWithBruteForceAtEveryDistance() {
        Random random = new Random(7);
        for (double apart : new double[] {1.2, 2, 3, 8}) {
            Triangle test = new Triangle(point(random, 0), point(random, 0), point(random, 0));
            Triangle source = new Triangle(point(random, apart), point(random, apart), point(random, apart));
            StaticIntegrals integrals = new StaticIntegrals(Quadrature.CAREFUL);
            integrals.find(test, source);
            ImageSum alone = new ImageSum();
            alone.set(integrals);
            double[] byTestCorner = new double[3];
            alone.addVector(test, source.arm(2), 1, byTestCorner, 0);

            double scalar = 0;
            double vector = 0;
            for (double[] p : TriangleRule.TOUCHING) {
                for (double[] q : TriangleRule.TOUCHING) {
                    Vec3 r = at(test, p);
                    Vec3 s = at(source, q);
                    double weight = p[3] * q[3] / r.distanceTo(s);
                    scalar += weight;
                    vector += weight / 4 * r.minus(corner(test, 1)).dot(s.minus(corner(source, 2)));
                }
            }
            assertThat(alone.scalar()).isCloseTo(scalar, within(1e-3 * scalar));
            assertThat(byTestCorner[1]).isCloseTo(vector, within(1e-4 * scalar));
        }
    }

    @Test
    void fastSinesAgreeWithTheLibrarys() {
        double[] angles = new Random(3).doubles(1000, -400, 400).toArray();
        double[] sines = new double[angles.length];
        double[] cosines = new double[angles.length];
        Phasors.sinCos(angles, sines, cosines, angles.length);
        for (int i = 0; i < angles.length; i++) {
            assertThat(Math.hypot(sines[i] - Math.sin(angles[i]), cosines[i] - Math.cos(angles[i])))
                    .isLessThan(1e-7);
        }
    }

    @Test
    void quickAnglesAgreeWithTheLibrarys() {
        Random random = new Random(5);
        for (int i = 0; i < 1000; i++) {
            double x = random.nextGaussian();
            double y = Math.exp(3 * random.nextGaussian());
            assertThat(Phasors.angle(x, y)).isCloseTo(Math.atan2(y, x), within(1e-10));
        }
    }

    private static Complex impedance(Complex reflection) {
        return Complex.ONE
                .add(reflection)
                .divide(Complex.ONE.subtract(reflection))
                .multiply(50);
    }

    /** A strip 1 mm wide, whose mirror image is the second monopole. */
    private static Mesh monopole(double x, double heightMm) {
        int cells = 30;
        List<Vec3> vertices = new ArrayList<>();
        List<Mesh.Face> faces = new ArrayList<>();
        for (int i = 0; i <= cells; i++) {
            vertices.add(new Vec3(x, -0.5, heightMm * i / cells));
            vertices.add(new Vec3(x, 0.5, heightMm * i / cells));
            if (i > 0) {
                faces.add(new Mesh.Face(2 * i - 2, 2 * i - 1, 2 * i, 0));
                faces.add(new Mesh.Face(2 * i - 1, 2 * i + 1, 2 * i, 0));
            }
        }
        return new Mesh(vertices, faces, List.of(), 0);
    }

    private static Vec3 point(Random random, double shift) {
        return new Vec3(random.nextDouble() + shift, random.nextDouble(), random.nextDouble());
    }

    private static Vec3 corner(Triangle face, int index) {
        return face.centroid.minus(face.arm(index));
    }

    private static Vec3 at(Triangle face, double[] weights) {
        return corner(face, 0)
                .times(weights[0])
                .plus(corner(face, 1).times(weights[1]))
                .plus(corner(face, 2).times(weights[2]));
    }
}
