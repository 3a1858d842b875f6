package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.hipparchus.complex.Complex;

/**
 * A solved structure at one frequency. Port 2i is the mesh's port i, and port 2i + 1 its mirror image. Waves are scaled
 * so that their squared magnitude is power, and referred to the top of the ground.
 */
public final class Response {
    private final Conditions conditions;
    private final List<Placed> bodies;

    /**
     * For one volt at each port (columns): how much of each distribution (rows) flows. Both list all that are even,
     * body by body, and then all that are odd.
     */
    private final ComplexMatrix weights;
    /** The terminated ports' currents per volt, in the same order. */
    private final ComplexMatrix admittance;

    /** {@code onFaces} gives the same distributions with a source on each face of the mesh, where {@code body} has fewer. */
    record Placed(Body body, Pose pose, Supplier<Body> onFaces) {
        Placed(Body body, Pose pose) {
            this(body, pose, () -> body);
        }
    }

    /** For one parity, or for both: the impedances between the distributions, and their currents at each port. */
    record Equations(ComplexMatrix impedance, ComplexMatrix ports) {}

    Response(Conditions conditions, List<Placed> bodies, ComplexMatrix weights, ComplexMatrix admittance) {
        this.conditions = conditions;
        this.bodies = bodies;
        this.weights = weights;
        this.admittance = admittance;
    }

    /** Solves for the bodies' distributions, the even ones first. The impedances are used up. */
    static Response solving(Conditions conditions, List<Placed> bodies, List<Equations> problems) {
        List<ComplexMatrix> weights = new ArrayList<>();
        List<ComplexMatrix> admittances = new ArrayList<>();
        for (Equations problem : problems) {
            ComplexMatrix solution = problem.impedance.factorise().solve(problem.ports);
            weights.add(solution);
            admittances.add(problem.ports.transposed().times(solution));
        }
        return new Response(conditions, bodies, ComplexMatrix.diagonal(weights), ComplexMatrix.diagonal(admittances));
    }

    public int ports() {
        return admittance.rows();
    }

    public Complex s(int to, int from) {
        Complex current = Complex.ZERO;
        for (Parity out : Parity.values()) {
            for (Parity in : Parity.values()) {
                current = current.add(
                        admittance.get(index(to, out), index(from, in)).multiply(sign(to, out) * sign(from, in)));
            }
        }
        return current.multiply(-conditions.impedanceOhm()).add(to == from ? 1 : 0);
    }

    /** For a unit wave into one port. */
    public Radiation radiation(int port) {
        List<Complex> incident = new ArrayList<>();
        for (int i = 0; i < ports(); i++) {
            incident.add(i == port ? Complex.ONE : Complex.ZERO);
        }
        return radiation(incident);
    }

    /** For a wave into each port. */
    public Radiation radiation(List<Complex> incident) {
        List<ByParity<ComplexMatrix>> amounts = amounts(incident);
        List<Radiation.Part> parts = new ArrayList<>();
        double lost = 0;
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i).body;
            ByParity<ComplexMatrix> own = amounts.get(i);
            parts.add(new Radiation.Part(
                    body.points(),
                    bodies.get(i).pose,
                    ByParity.of(p -> body.sources().get(p).combined(own.get(p)))));
            for (Parity parity : Parity.values()) {
                ComplexMatrix c = own.get(parity);
                lost += 2
                        * c.adjoint()
                                .times(body.lossForms().get(parity).times(c))
                                .get(0, 0)
                                .getReal();
            }
        }
        return new Radiation(conditions.wavenumber(), parts, lost * conditions.sheetResistanceOhm());
    }

    /**
     * For a wave into each port, and for each body: the magnitude of the current's moment on each face of its mesh, and
     * then on each face's mirror image. A moment is the current density times the area, in ampere-millimetres, root mean square.
     */
    public List<double[]> faceMoments(List<Complex> incident) {
        List<ByParity<ComplexMatrix>> amounts = amounts(incident);
        return IntStream.range(0, bodies.size())
                .mapToObj(i -> bodies.get(i).onFaces.get().moments(amounts.get(i)))
                .toList();
    }

    /** For each body, a column: how much of each of its distributions flows. */
    private List<ByParity<ComplexMatrix>> amounts(List<Complex> incident) {
        ComplexMatrix all = weights.times(volts(incident));
        int[] first = {
            0,
            bodies.stream()
                    .mapToInt(placed -> placed.body.distributions(Parity.EVEN))
                    .sum()
        };
        List<ByParity<ComplexMatrix>> amounts = new ArrayList<>();
        for (Placed placed : bodies) {
            amounts.add(ByParity.of(p -> all.block(first[p.place], placed.body.distributions(p), 0, 1)));
            for (Parity parity : Parity.values()) {
                first[parity.place] += placed.body.distributions(parity);
            }
        }
        return amounts;
    }

    /** A wave a is a source of 2a√Z volts behind the termination; each parity takes half of the sum or difference. */
    private ComplexMatrix volts(List<Complex> incident) {
        ComplexMatrix volts = new ComplexMatrix(ports(), 1);
        for (int port = 0; port < ports(); port++) {
            for (Parity parity : Parity.values()) {
                volts.add(
                        index(port, parity),
                        0,
                        incident.get(port).multiply(sign(port, parity) * Math.sqrt(conditions.impedanceOhm())));
            }
        }
        return volts;
    }

    private int index(int port, Parity parity) {
        return parity.place * ports() / 2 + port / 2;
    }

    private static int sign(int port, Parity parity) {
        return port % 2 == 0 ? 1 : parity.sign;
    }
}
