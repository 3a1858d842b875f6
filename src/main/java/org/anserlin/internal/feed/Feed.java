package org.anserlin.internal.feed;

import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.geometry.Vec2;

/**
 * Everything that joins the elements to the input and the loads.
 *
 * @param cables the lines that phase the array: exactly one ends at each element, but for E1 of an end-fed array
 * @param leads lines whose length does not phase anything: input lead, load leads and connector tails
 * @param mountingHoles where screws through the ground plane hold fittings and clamps
 */
public record Feed(List<Link> cables, List<Link> leads, List<Fitting> fittings, List<MountingHole> mountingHoles) {

    /** A screw hole, with the id of the fitting that it holds. */
    public record MountingHole(String holds, Vec2 centre, double diameterMm) {}

    /** The cables, then the leads: every piece to cut. */
    public List<Link> links() {
        return Stream.concat(cables.stream(), leads.stream()).toList();
    }

    /** Whether a lead is a connector tail whose delay and loss a phasing cable's figures already include. */
    public boolean countedInCable(Link lead) {
        return fittings.stream()
                .anyMatch(fitting -> fitting.kind() == Fitting.Kind.CONNECTOR_PAIR
                        && fitting.id().equals(lead.to()));
    }

    /** How far the lowest cable's centreline or fitting lies below z = 0. */
    public double depthMm() {
        Stream<Double> cableDepths = links().stream()
                .flatMap(link -> RouteSegment.sample(link.route(), 0.05).stream())
                .map(point -> -point.z());
        return Stream.concat(cableDepths, fittings.stream().map(Fitting::depthMm))
                .reduce(0.0, Math::max);
    }
}
