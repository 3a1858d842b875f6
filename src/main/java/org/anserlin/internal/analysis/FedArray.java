package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.FeedCircuit;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.solver.EdgeEffect;
import org.anserlin.internal.solver.FarField;
import org.anserlin.internal.solver.Radiation;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The coupled elements joined to their feed, at one frequency. Member i has the ports 2i and 2i + 1. */
final class FedArray {
    private final Response coupled;
    private final ComplexMatrix scattering;
    private final FeedNetwork network;
    private final boolean printed;
    final GroundModel ground;
    private final @Nullable EdgeEffect edges;
    private final double[] turnLeadsDeg;

    /** Of a member's two ports, the fed one: 0 or 1. */
    final int inputSide;

    /**
     * The array driven by a unit wave.
     *
     * @param incident on each port, at the top of the ground
     * @param elementPower what the elements take, to radiate it or to turn it into heat
     */
    record Drive(List<Complex> incident, Complex inputS11, List<Double> loadPowers, double elementPower) {
        double loadPower() {
            double sum = 0;
            for (double power : loadPowers) {
                sum += power;
            }
            return sum;
        }
    }

    FedArray(Spec spec, List<Member> members, Feed feed, double frequencyHz, ArrayModel.Solution solution) {
        coupled = solution.coupled();
        ground = new GroundModel(spec, members, frequencyHz);
        edges = ground.edges(solution.alone(), members);
        inputSide = spec.polarization().inputPort() - 1;
        turnLeadsDeg = members.stream()
                .mapToDouble(member -> spec.polarization().leadDeg(member.pose().rotationDeg()))
                .toArray();
        scattering = new ComplexMatrix(coupled.ports(), coupled.ports());
        List<String> nodes = new ArrayList<>();
        for (int to = 0; to < coupled.ports(); to++) {
            nodes.add(FeedCircuit.node(members.get(to / 2).id(), to % 2 + 1));
            for (int from = 0; from < coupled.ports(); from++) {
                scattering.add(to, from, coupled.s(to, from));
                scattering.add(to, from, edges == null ? Complex.ZERO : edges.change(to, from));
            }
        }
        network = new FeedNetwork(FeedCircuit.of(spec, feed, frequencyHz), nodes);
        printed = feed.artwork() != null;
    }

    /** With one change for each member. */
    Drive drive(List<ElementChange> changes) {
        ChangedScattering elements = scattering(changes);
        FeedNetwork.Flow flow = network.drive(elements);
        List<Complex> incident = new ArrayList<>();
        double taken = 0;
        for (int port = 0; port < scattering.rows(); port++) {
            incident.add(flow.incident().get(port, 0).multiply(elements.delay(port)));
            taken += Math.pow(flow.incident().get(port, 0).norm(), 2)
                    - Math.pow(flow.scattered().get(port, 0).norm(), 2);
        }
        return new Drive(incident, flow.inputS11(), flow.loadPowers(), taken);
    }

    /** The shares of the input's power in the resistors of printed dividers, by their ids. */
    Map<String, Double> resistorPowers(List<ElementChange> changes) {
        return printed ? network.resistorPowers(network.drive(scattering(changes))) : Map.of();
    }

    /** The wave into a member's fed port. */
    Complex fedWave(Drive drive, int member) {
        return drive.incident.get(2 * member + inputSide);
    }

    /** The same, advanced by what the member's turn adds to its field. */
    Complex turnedWave(Drive drive, int member) {
        return fedWave(drive, member).multiply(Waves.phasor(1, turnLeadDeg(member)));
    }

    /** In the order of {@link Drive#loadPowers}. */
    List<String> loadIds() {
        return network.loadIds;
    }

    /** The solver's own currents, each element's scaled by its change. */
    Radiation radiation(Drive drive, List<ElementChange> changes) {
        return coupled.radiation(radiating(drive, changes));
    }

    /** See {@link Response#faceMoments}. */
    List<double[]> faceMoments(Drive drive, List<ElementChange> changes) {
        return coupled.faceMoments(radiating(drive, changes));
    }

    private List<Complex> radiating(Drive drive, List<ElementChange> changes) {
        List<Complex> waves = new ArrayList<>();
        for (int port = 0; port < scattering.rows(); port++) {
            waves.add(drive.incident.get(port).multiply(changes.get(port / 2).field()));
        }
        return edges == null ? waves : edges.radiating(waves);
    }

    ChangedScattering scattering(List<ElementChange> changes) {
        return new ChangedScattering(scattering, changes, inputSide);
    }

    /** What its turn adds to the phase of a member's co-polar field. */
    double turnLeadDeg(int member) {
        return turnLeadsDeg[member];
    }

    Complex coPolar(FarField field) {
        return inputSide == 0 ? field.right() : field.left();
    }

    Complex crossPolar(FarField field) {
        return inputSide == 0 ? field.left() : field.right();
    }
}
