package org.anserlin.internal.solver;

/** Any excitation is the sum of one whose charge is the same on both sides of x = 0, and one whose charge is opposite. */
enum Parity {
    EVEN(1),
    ODD(-1);

    final int sign;

    Parity(int sign) {
        this.sign = sign;
    }

    Parity opposite() {
        return this == EVEN ? ODD : EVEN;
    }
}
