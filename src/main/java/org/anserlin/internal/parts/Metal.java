package org.anserlin.internal.parts;

/**
 * A sheet metal, bent with an inside radius of one thickness.
 *
 * @param bendKFactor where the neutral fibre lies, as a share of the thickness from the inside of a bend
 */
public record Metal(String name, double conductivitySiemensPerM, double bendKFactor, boolean solderable) {}
