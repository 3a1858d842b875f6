package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.units.Decimals;

/** Sets each requirement beside its prediction. Those that a design file does not state are the product's own. */
final class Verdicts {
    private static final double LEAST_RETURN_LOSS_DB = 20;
    private static final double MOST_AXIAL_RATIO_DB = 1;
    private static final double POINTING_ALLOWANCE_DEG = 0.3;

    /** A wide beam may point off by this share of its width. */
    private static final double POINTING_ALLOWANCE_SHARE = 0.025;

    private Verdicts() {}

    static List<Analysis.Verdict> of(Spec spec, double beamDeg, Predicted predicted) {
        List<Analysis.Verdict> verdicts = new ArrayList<>();
        Double wantedDb = spec.taper().sidelobeDb();
        Double sidelobeDb = predicted.sidelobeDb();
        if (wantedDb != null && sidelobeDb != null) {
            verdicts.add(atMost("Sidelobes", wantedDb, sidelobeDb, 1, " dB"));
        }
        if (spec.array().elements() > 1) {
            double allowed = Math.max(POINTING_ALLOWANCE_DEG, POINTING_ALLOWANCE_SHARE * predicted.beamwidthDeg());
            verdicts.add(new Analysis.Verdict(
                    "Beam direction",
                    Decimals.trimmed(beamDeg, 1) + "° ± " + Decimals.trimmed(allowed, 1) + "°",
                    Decimals.fixed(predicted.pointingDeg(), 2) + "°",
                    Math.abs(predicted.pointingDeg() - beamDeg) <= Decimals.round(allowed, 1)));
        }
        Double efficiency = spec.array().efficiency();
        if (efficiency != null) {
            double planned = new Amplitudes(spec, new double[spec.array().elements()]).loadShare(efficiency);
            verdicts.add(atMost("Power in the loads", 100 * planned, 100 * predicted.loadFraction(), 1, " %"));
        }
        verdicts.add(new Analysis.Verdict(
                "Return loss",
                "at least " + Decimals.trimmed(LEAST_RETURN_LOSS_DB, 1) + " dB",
                Decimals.fixed(predicted.returnLossDb(), 1) + " dB",
                Decimals.round(predicted.returnLossDb(), 1) >= LEAST_RETURN_LOSS_DB));
        verdicts.add(atMost("Axial ratio", MOST_AXIAL_RATIO_DB, predicted.axialRatioDb(), 2, " dB"));
        return List.copyOf(verdicts);
    }

    /** Judged as printed, so that the verdict never contradicts the figures beside it. */
    private static Analysis.Verdict atMost(String what, double limit, double value, int places, String unit) {
        return new Analysis.Verdict(
                what,
                "at most " + Decimals.trimmed(limit, places) + unit,
                Decimals.fixed(value, places) + unit,
                Decimals.round(value, places) <= Decimals.round(limit, places));
    }
}
