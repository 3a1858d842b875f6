package org.anserlin.internal.spec;

/**
 * The {@code [tolerances]} table: how far manufacture may move one element or cable, as a root sum of squares.
 *
 * @param phaseDeg in an element's ∠S21
 * @param amplitudeDb in the field that an element radiates
 * @param returnLossDb the reflection that errors may add to an element, positive
 * @param cablePhaseDeg in a cable's delay, from cutting
 * @param velocityFactorFraction how far a batch of cable may be from its stated velocity factor
 */
public record ErrorBudget(
        double phaseDeg, double amplitudeDb, double returnLossDb, double cablePhaseDeg, double velocityFactorFraction) {

    public static final ErrorBudget DEFAULT = new ErrorBudget(3, 0.25, 30, 2, 0.005);
}
