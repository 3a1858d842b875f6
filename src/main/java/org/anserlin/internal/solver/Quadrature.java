package org.anserlin.internal.solver;

/** How carefully the integrals over near faces are taken. */
public enum Quadrature {
    /** For results. */
    CAREFUL,

    /** In about half the time, with errors well below a coarse mesh's own. */
    ROUGH
}
