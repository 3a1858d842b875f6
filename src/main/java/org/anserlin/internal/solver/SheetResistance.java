package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.numerics.ComplexMatrix;

/** The sparse matrix ∫ f·f′ over the metal. Times the resistance per square, it is the metal's share of the impedance. */
final class SheetResistance {
    private static final double RIM_THICKNESSES = 0.7;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(int row, int column, double squares) {}

    SheetResistance(List<Triangle> faces, Basis basis, double thicknessMm) {
        for (int face = 0; face < faces.size(); face++) {
            Triangle triangle = faces.get(face);
            // A thin edge's loss grows without limit as cells shrink. A real edge's current spreads over both faces
            // and the rim, so a face narrower than that carries its current more easily than its size says.
            double narrowest = 2 * triangle.area / triangle.longestSide();
            double crowding = narrowest / Math.hypot(narrowest, RIM_THICKNESSES * thicknessMm);
            for (int a = 3 * face; a < 3 * face + 3; a++) {
                for (int b = 3 * face; b < 3 * face + 3; b++) {
                    if (basis.functionAtCorner[a] != Basis.NONE && basis.functionAtCorner[b] != Basis.NONE) {
                        double overlap = triangle.arm(a % 3).dot(triangle.arm(b % 3)) + triangle.meanSquareRadius();
                        double squares = basis.signAtCorner[a]
                                * basis.signAtCorner[b]
                                * crowding
                                * overlap
                                / (4 * triangle.area);
                        entries.add(new Entry(basis.functionAtCorner[a], basis.functionAtCorner[b], squares));
                    }
                }
            }
        }
    }

    void addTo(ComplexMatrix impedance, double ohmsPerSquare) {
        for (Entry entry : entries) {
            if (Math.max(entry.row, entry.column) < impedance.rows()) {
                impedance.add(entry.row, entry.column, ohmsPerSquare * entry.squares, 0);
            }
        }
    }

    /** The Hermitian form that gives the power lost in the meshed half at 1 Ω per square, for any combination of the currents. */
    ComplexMatrix lossForm(ComplexMatrix currents) {
        ComplexMatrix drops = new ComplexMatrix(currents.rows(), currents.columns());
        double[] amperes = currents.data();
        for (int column = 0; column < currents.columns(); column++) {
            for (Entry entry : entries) {
                if (Math.max(entry.row, entry.column) < currents.rows()) {
                    int at = currents.index(entry.column, column);

                    drops.add(entry.row, column, entry.squares * amperes[at], entry.squares * amperes[at + 1]);
                }
            }
        }
        return currents.adjoint().times(drops);
    }
}
