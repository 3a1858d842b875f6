package org.anserlin.internal.feed;

import java.util.List;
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
}
