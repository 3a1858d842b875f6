package org.anserlin.internal.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The band around the design frequency in which the array keeps its beam, polarisation and match. */
final class UsableBand {
    static final String CRITERIA = "gain in the design's direction within 1.5 dB of that at the design frequency, "
            + "axial ratio at most 3 dB, return loss at least 15 dB";

    static final double GAIN_DROP_DB = 1.5;
    static final double MOST_AXIAL_RATIO_DB = 3;
    static final double LEAST_RETURN_LOSS_DB = 15;

    private final List<SweepPoint> sweep;
    private final List<Double> gainsDbic;
    private final int centre;

    /** The sweep's middle point is the design frequency. The gains are those in the design's direction. */
    UsableBand(List<SweepPoint> sweep, List<Double> gainsDbic) {
        this.sweep = sweep;
        this.gainsDbic = gainsDbic;
        centre = sweep.size() / 2;
    }

    Analysis.@Nullable Band find() {
        if (!holds(centre)) {
            return null;
        }
        double low = edgeHz(-1);
        double high = edgeHz(1);
        boolean open = low == sweep.get(0).frequencyHz()
                || high == sweep.get(sweep.size() - 1).frequencyHz();
        return new Analysis.Band(Math.rint(low), Math.rint(high), open);
    }

    private double edgeHz(int step) {
        int last = centre;
        while (Math.abs(last - centre) < centre && holds(last + step)) {
            last += step;
        }
        double hz = sweep.get(last).frequencyHz();
        if (Math.abs(last - centre) == centre) {
            return hz;
        }
        double[] inside = margins(last);
        double[] outside = margins(last + step);
        double share = 1;
        for (int i = 0; i < inside.length; i++) {
            share = outside[i] < 0 ? Math.min(share, inside[i] / (inside[i] - outside[i])) : share;
        }
        return hz + share * (sweep.get(last + step).frequencyHz() - hz);
    }

    private boolean holds(int point) {
        return DoubleStream.of(margins(point)).allMatch(margin -> margin >= 0);
    }

    private double[] margins(int point) {
        Predicted predicted = sweep.get(point).predicted();
        return new double[] {
            gainsDbic.get(point) - gainsDbic.get(centre) + GAIN_DROP_DB,
            MOST_AXIAL_RATIO_DB - predicted.axialRatioDb(),
            predicted.returnLossDb() - LEAST_RETURN_LOSS_DB
        };
    }
}
