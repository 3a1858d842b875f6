package org.anserlin.internal.design;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.spec.Spec;

/**
 * A layout as {@link Sketcher} sees it: an estimate, from which nothing is to be cut.
 *
 * @param spec with its plane
 * @param points at the design frequency and the band's edges
 * @param otherMisses the requirements that it misses, beside those that are judged on its points
 * @param kinds how many the finished array is planned to have
 * @param standIn makes the array of stand-in elements, by which its mass and parts can be counted
 */
public record Sketch(
        Spec spec,
        List<BandPoint> points,
        List<String> otherMisses,
        int kinds,
        Supplier<ArrayDesign> standIn,
        DoubleSupplier yieldFraction) {}
