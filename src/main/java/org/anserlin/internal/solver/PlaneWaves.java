package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.GaussRules;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.complex.Complex;

/**
 * Couples distant bodies through plane waves, as the fast multipole method does. For centres R apart, and points that are
 * d further apart, the Green's function is (−jk/4π) ∮ exp(−jk·d) Σ (−j)ˡ (2l + 1) hₗ(kR) Pₗ(k̂·R̂) dk̂. So a body is summed
 * once, into its pattern, and a pair costs only a sum over the directions.
 */
final class PlaneWaves {
    private final int degree;
    private final int azimuths;

    /** Above the ground, ring by ring. Those below are their images. */
    private final List<Vec3> directions = new ArrayList<>();

    private final List<Double> solidAngles = new ArrayList<>();

    /** For bodies whose radius is at most this phase. */
    PlaneWaves(double radiusRad) {
        degree = PlateModes.ordersFor(2 * radiusRad);
        azimuths = 2 * degree + 2;
        GaussIntegrator cosines = GaussRules.legendre(2 * (degree / 2 + 1), -1, 1);
        for (int ring = cosines.getNumberOfPoints() / 2; ring < cosines.getNumberOfPoints(); ring++) {
            double z = cosines.getPoint(ring);
            for (int i = 0; i < azimuths; i++) {
                directions.add(Vec2.polar(Math.sqrt(1 - z * z), 2 * Math.PI * i / azimuths)
                        .atHeight(z));
                solidAngles.add(2 * Math.PI / azimuths * cosines.getWeight(ring));
            }
        }
    }

    /** Between centres, as a phase. Nearer than this the sum's last terms grow, and magnify the patterns' errors. */
    double leastDistanceRad() {
        return degree;
    }

    /** Of a turned body: a row for each direction, and a column for each distribution, the even ones first. */
    PointSources pattern(Body body, double rotationDeg, double wavenumber) {
        Body.Neighbour whole = body.wholeAt(new Pose(0, 0, rotationDeg));
        Points points = whole.points();
        int count = points.size();
        // With its ground image, a vertical current has a cosine of its height, and any other source a sine.
        ComplexMatrix vertical = new ComplexMatrix(directions.size(), count);
        ComplexMatrix horizontal = new ComplexMatrix(directions.size(), count);
        double[] phases = new double[2 * count];
        double[] sin = new double[2 * count];
        double[] cos = new double[2 * count];
        for (int row = 0; row < directions.size(); row++) {
            Vec3 way = directions.get(row);
            for (int i = 0; i < count; i++) {
                phases[i] = wavenumber * (way.x() * points.x[i] + way.y() * points.y[i]);
                phases[count + i] = wavenumber * way.z() * points.z[i];
            }
            Phasors.sinCos(phases, sin, cos, 2 * count);
            for (int i = 0; i < count; i++) {
                vertical.add(row, i, cos[i] * cos[count + i], sin[i] * cos[count + i]);
                horizontal.add(row, i, cos[i] * sin[count + i], sin[i] * sin[count + i]);
            }
        }
        return PointSources.of(index -> (index == PointSources.Z ? vertical : horizontal)
                .times(ComplexMatrix.sideBySide(List.of(
                        whole.sources().even().component(index),
                        whole.sources().odd().component(index)))));
    }

    /** The mutual impedances of two patterns (rows and columns), for each place of the source as seen from the other. */
    List<ComplexMatrix> impedances(PointSources test, PointSources source, List<Vec2> places, double wavenumber) {
        ComplexMatrix all = products(test, source, wavenumber)
                .times(ComplexMatrix.sideBySide(places.stream()
                        .map(place -> translation(place, wavenumber))
                        .toList()));
        return IntStream.range(0, places.size())
                .mapToObj(i -> {
                    ComplexMatrix one = new ComplexMatrix(test.columns(), source.columns());
                    System.arraycopy(all.data(), all.index(0, i), one.data(), 0, one.data().length);
                    return one;
                })
                .toList();
    }

    /** A row for each pair of distributions, and a column for each direction. A body receives by its opposite direction. */
    private ComplexMatrix products(PointSources test, PointSources source, double wavenumber) {
        int rows = test.columns();
        int count = directions.size();
        ComplexMatrix products = new ComplexMatrix(rows * source.columns(), count);
        double[] sums = products.data();
        for (int index = 0; index < PointSources.COMPONENTS; index++) {
            double[] received = test.component(index).transposed().data();
            double[] sent = source.component(index).data();
            // Twice each for the test's halved sources, the source's ground image, and the directions below the ground.
            double factor = 8 * wavenumber / (4 * Math.PI) * Kernel.weight(index, wavenumber);
            for (int way = 0; way < count; way++) {
                int from = 2 * rows * (way - way % azimuths + (way + azimuths / 2) % azimuths);
                for (int column = 0; column < source.columns(); column++) {
                    double re = factor * sent[2 * (column * count + way)];
                    double im = factor * sent[2 * (column * count + way) + 1];
                    int to = products.index(column * rows, way);
                    for (int at = 0; at < 2 * rows; at += 2) {
                        sums[to + at] += received[from + at] * re - received[from + at + 1] * im;
                        sums[to + at + 1] += received[from + at] * im + received[from + at + 1] * re;
                    }
                }
            }
        }
        return products;
    }

    /** A column: the sum over l in each direction, times its solid angle. */
    private ComplexMatrix translation(Vec2 place, double wavenumber) {
        double phase = wavenumber * place.length();
        double[] re = new double[degree + 1];
        double[] im = new double[degree + 1];
        // (−j)ˡ hₗ of the second kind, upward from l = −1 and 0, which are equal.
        Complex here = new Complex(Math.sin(phase) / phase, Math.cos(phase) / phase);
        Complex before = here;
        for (int l = 0; l <= degree; l++) {
            re[l] = (2 * l + 1) * here.getReal();
            im[l] = (2 * l + 1) * here.getImaginary();
            Complex next = before.add(here.multiply((2 * l + 1) / phase).multiplyMinusI());
            before = here;
            here = next;
        }
        Vec2 toTest = place.unit().times(-1);
        ComplexMatrix sums = new ComplexMatrix(directions.size(), 1);
        for (int row = 0; row < directions.size(); row++) {
            double cosine = directions.get(row).plan().dot(toTest);
            double lower = 0;
            double legendre = solidAngles.get(row);
            for (int l = 0; l <= degree; l++) {
                sums.add(row, 0, legendre * re[l], legendre * im[l]);
                double higher = ((2 * l + 1) * cosine * legendre - l * lower) / (l + 1);
                lower = legendre;
                legendre = higher;
            }
        }
        return sums;
    }
}
