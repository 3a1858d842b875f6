package org.anserlin.internal.element;

import org.anserlin.internal.solver.Conditions;
import org.anserlin.internal.spec.Spec;

/**
 * What an element's solution depends on besides its shape and the frequency.
 *
 * @param resistivityOhmM of the sheet; 0 for a perfect conductor
 */
public record Materials(double impedanceOhm, double resistivityOhmM, double postPermittivity) {
    private static final double VACUUM_PERMEABILITY = 4e-7 * Math.PI;

    /**
     * The mesh has one sheet and no ground, so its resistance stands for both. With this factor on the surface
     * resistance, a 50 Ω air line loses within a quarter of what Hammerstad and Jensen's formula says.
     */
    private static final double SHEET_AND_GROUND = 1.2;

    public static Materials of(Spec spec) {
        return new Materials(
                spec.impedanceOhm(),
                1 / spec.element().metal().conductivitySiemensPerM(),
                spec.element().postMaterial().permittivity());
    }

    public Conditions at(double frequencyHz) {
        double surfaceOhm = Math.sqrt(Math.PI * frequencyHz * VACUUM_PERMEABILITY * resistivityOhmM);
        return new Conditions(frequencyHz, impedanceOhm, SHEET_AND_GROUND * surfaceOhm);
    }
}
