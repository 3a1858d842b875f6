package org.anserlin.internal.numerics;

import java.util.Optional;

/** The two costly matrix operations: on OpenBLAS where it loads, else in pure Java. */
public interface LinearAlgebra {

    /** A matrix in LU form. */
    @FunctionalInterface
    interface Factors {
        /** The solution for each column of the right-hand side, which is left unchanged. */
        ComplexMatrix solve(ComplexMatrix rightHandSide);
    }

    /** May overwrite the matrix. */
    Factors factorise(ComplexMatrix square);

    ComplexMatrix multiply(ComplexMatrix left, ComplexMatrix right);

    /** What to tell the user, when this is not the fast path. */
    Optional<String> notice();

    static LinearAlgebra inUse() {
        return LinearAlgebraChoice.CHOSEN;
    }
}
