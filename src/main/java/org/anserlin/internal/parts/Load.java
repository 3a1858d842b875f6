package org.anserlin.internal.parts;

/** A termination that screws onto a connector, or for a printed feed a chip resistor, whose diameter is its width. */
public record Load(String name, double ratedPowerW, double lengthMm, double diameterMm, boolean nominal) {}
