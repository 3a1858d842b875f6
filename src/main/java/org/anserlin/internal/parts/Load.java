package org.anserlin.internal.parts;

/** A coaxial termination that screws onto a connector. */
public record Load(String name, double ratedPowerW, double lengthMm, double diameterMm, boolean nominal) {}
