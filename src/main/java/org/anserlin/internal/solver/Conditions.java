package org.anserlin.internal.solver;

import org.anserlin.internal.units.Waves;

/**
 * What a structure is solved under.
 *
 * @param impedanceOhm the ports' reference and termination
 * @param sheetResistanceOhm of the metal, per square; 0 for a perfect conductor
 */
public record Conditions(double frequencyHz, double impedanceOhm, double sheetResistanceOhm) {
    /** The impedance of free space over 4π, the factor of every reaction. */
    static final double OHMS_PER_REACTION = 29.9792458;

    double wavenumber() {
        return Waves.wavenumber(frequencyHz);
    }
}
