package org.anserlin.internal.element;

import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.solver.FarField;
import org.anserlin.internal.solver.Radiation;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/** What sizing judges an isolated element by, as one vector that varies smoothly with the dimensions. */
final class BandResponse {
    /** The frequencies, in half widths of the band from the design's. */
    static final double[] BAND = {0, -1, 1};

    private static final int S21_DB = 0;
    private static final int SQUINT = 1;
    private static final int FIRST_FREQUENCY = 2;

    final double[] values;

    BandResponse(double[] values) {
        this.values = values;
    }

    /** From the responses at the frequencies of {@link #BAND}. */
    static BandResponse of(Response... responses) {
        double[] values = new double[FIRST_FREQUENCY + 4 * responses.length];
        for (int f = 0; f < responses.length; f++) {
            Radiation radiation = responses[f].radiation(0);
            if (f == 0) {
                values[S21_DB] = Waves.levelDb(responses[f].s(1, 0));
                values[SQUINT] = ElementModel.squintDeg(radiation);
            }
            FarField broadside = radiation.toward(Direction.BROADSIDE);
            // Both are turned by the element's own phase, which moves fast with its size and would bend the model.
            Complex reflection =
                    responses[f].s(0, 0).multiply(responses[f].s(1, 0).sign().conjugate());
            Complex cross = broadside.left().divide(broadside.right());
            double[] four = {reflection.getReal(), reflection.getImaginary(), cross.getReal(), cross.getImaginary()};
            System.arraycopy(four, 0, values, FIRST_FREQUENCY + 4 * f, 4);
        }
        return new BandResponse(values);
    }

    double s21Db() {
        return values[S21_DB];
    }

    double squintDeg() {
        return Math.abs(values[SQUINT]);
    }

    /** S11 but for a phase. */
    Complex reflection(int frequency) {
        return pair(FIRST_FREQUENCY + 4 * frequency);
    }

    /** The cross-polar field over the co-polar, at broadside. */
    Complex crossPolar(int frequency) {
        return pair(FIRST_FREQUENCY + 4 * frequency + 2);
    }

    private Complex pair(int at) {
        return new Complex(values[at], values[at + 1]);
    }
}
