package org.anserlin.internal.parts;

/** The material of the support posts. */
public record Plastic(String name, double permittivity) {}
