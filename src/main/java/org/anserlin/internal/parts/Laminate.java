package org.anserlin.internal.parts;

/** A circuit-board laminate. The least and greatest permittivity bound what a delivered board may have. */
public record Laminate(
        String name,
        double permittivity,
        double leastPermittivity,
        double greatestPermittivity,
        double lossTangent,
        double thicknessMm,
        double copperThicknessMm,
        boolean nominal) {}
