package org.anserlin.internal.element;

/**
 * One element solved alone at one frequency, on an infinite ground. It is the same from either port.
 *
 * @param radiatedPhaseDeg ψ: the co-polar phase at broadside, at the element's centre, for a unit wave into the fed port
 * @param gainDbic realised co-polar gain at broadside
 * @param axialRatioDb at broadside
 * @param squintDeg how far the beam leans from broadside in the xz plane, without sign
 */
public record Performance(
        double s11Db,
        double s11Deg,
        double s21Db,
        double s21Deg,
        double radiatedPhaseDeg,
        double gainDbic,
        double axialRatioDb,
        double squintDeg) {}
