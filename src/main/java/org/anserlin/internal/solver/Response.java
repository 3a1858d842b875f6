package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.hipparchus.complex.Complex;

/**
 * A solved structure at one frequency. Port 2i is the mesh's port i, and port 2i + 1 its mirror image. Waves are scaled
 * so that their squared magnitude is power, and referred to the top of the ground.
 */
public final class Response {
    private final Conditions conditions;
    private final List<Placed> bodies;

    /** For one volt at each port (columns): how much of each body's each distribution (rows) flows. */
    private final ByParity<ComplexMatrix> weights;

    /** The terminated ports' currents per volt. */
    private final ByParity<ComplexMatrix> admittance;

    record Placed(Body body, double yMm) {}

    Response(
            Conditions conditions,
            List<Placed> bodies,
            ByParity<ComplexMatrix> weights,
            ByParity<ComplexMatrix> admittance) {
        this.conditions = conditions;
        this.bodies = bodies;
        this.weights = weights;
        this.admittance = admittance;
    }

    /** Solves for the bodies' distributions. {@code ports} has their currents at each port; the impedances are used up. */
    static Response solving(
            Conditions conditions,
            List<Placed> bodies,
            ByParity<ComplexMatrix> impedance,
            ByParity<ComplexMatrix> ports) {
        ByParity<ComplexMatrix> weights =
                ByParity.of(p -> impedance.get(p).factorise().solve(ports.get(p)));
        return new Response(
                conditions,
                bodies,
                weights,
                ByParity.of(p -> ports.get(p).transposed().times(weights.get(p))));
    }

    public int ports() {
        return 2 * admittance.even().rows();
    }

    public Complex s(int to, int from) {
        Complex even = admittance.even().get(to / 2, from / 2);
        Complex odd = admittance.odd().get(to / 2, from / 2);
        Complex current = to % 2 == from % 2 ? even.add(odd) : even.subtract(odd);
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
        ByParity<ComplexMatrix> amounts =
                ByParity.of(parity -> weights.get(parity).times(volts(incident, parity)));
        List<Radiation.Part> parts = new ArrayList<>();
        double lost = 0;
        int first = 0;
        for (Placed placed : bodies) {
            Body body = placed.body;
            int row = first;
            ByParity<ComplexMatrix> own = ByParity.of(p -> amounts.get(p).block(row, body.distributions(), 0, 1));
            parts.add(new Radiation.Part(
                    body.points(),
                    placed.yMm,
                    ByParity.of(p -> body.sources().get(p).combined(own.get(p)))));
            for (Parity parity : Parity.values()) {
                ComplexMatrix c = own.get(parity);
                lost += 2
                        * c.adjoint()
                                .times(body.lossForms().get(parity).times(c))
                                .get(0, 0)
                                .getReal();
            }
            first += body.distributions();
        }
        return new Radiation(conditions.wavenumber(), parts, lost * conditions.sheetResistanceOhm());
    }

    /** A wave a is a source of 2a√Z volts behind the termination; each parity takes half of the sum or difference. */
    private ComplexMatrix volts(List<Complex> incident, Parity parity) {
        ComplexMatrix volts = new ComplexMatrix(ports() / 2, 1);
        for (int i = 0; i < volts.rows(); i++) {
            Complex wave = incident.get(2 * i).add(incident.get(2 * i + 1).multiply(parity.sign));
            volts.add(i, 0, wave.multiply(Math.sqrt(conditions.impedanceOhm())));
        }
        return volts;
    }
}
