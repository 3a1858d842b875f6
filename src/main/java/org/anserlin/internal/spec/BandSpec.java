package org.anserlin.internal.spec;

import org.anserlin.internal.units.Decimals;

/** The frequencies across which the antenna must work, both edges included. */
public record BandSpec(double lowHz, double highHz) {
    /** To each side of the design frequency, as a share of it: as far as the solver's reduced model of an element holds. */
    static final double WIDEST = 0.2;

    public double middleHz() {
        return (lowHz + highHz) / 2;
    }

    /** How far the further edge lies from a frequency, as a share of it. */
    public double reachFrom(double frequencyHz) {
        return Math.max(highHz / frequencyHz - 1, 1 - lowHz / frequencyHz);
    }

    public boolean holds(double frequencyHz) {
        return frequencyHz >= lowHz && frequencyHz <= highHz;
    }

    /** Such as {@code 1698 to 1707 MHz}. */
    public String title() {
        return Decimals.trimmed(lowHz / 1e6, 3) + " to " + Decimals.trimmed(highHz / 1e6, 3) + " MHz";
    }
}
