package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** A limit on one figure, which must hold at every frequency of the band. */
public record Requirement(Figure figure, double limit, Analysis.Origin origin) {
    /** What can be limited. */
    public enum Figure {
        GAIN("Gain", " dBic", 1, 1, 1),
        /** Below the highest gain in the band. */
        FALL("Fall in gain", " dB", -1, 1, 1),
        SIDELOBE("Sidelobes anywhere in front", " dB", -1, 1, 5),
        RETURN_LOSS("Return loss", " dB", 1, 1, 8),
        AXIAL_RATIO("Axial ratio", " dB", -1, 2, 1);

        public final String title;
        private final String unit;

        /** 1 where more is better. */
        private final int sign;

        private final int places;

        /** So many decibels of this figure weigh as much as one of gain, where misses are added up. */
        public final double scaleDb;

        Figure(String title, String unit, int sign, int places, double scaleDb) {
            this.title = title;
            this.unit = unit;
            this.sign = sign;
            this.places = places;
            this.scaleDb = scaleDb;
        }

        /** Rounded toward the worse, so that a figure that is printed as meeting its limit does. */
        public String print(double value) {
            double scale = Math.pow(10, places);
            return Decimals.fixed(sign * Math.floor(sign * value * scale + 1e-6) / scale, places) + unit;
        }
    }

    /** The goals, and the product's own limits for the figures that have none. Those are the usable band's, so that they cost no parts. */
    public static List<Requirement> of(Spec spec) {
        GoalSpec goal = GoalSpec.of(spec);

        List<Requirement> all = new ArrayList<>();
        Double gainDbic = goal.gainDbic();
        if (gainDbic != null) {
            all.add(new Requirement(
                    Figure.GAIN, gainDbic, spec.omits("goal.gain") ? Analysis.Origin.DEFAULT : Analysis.Origin.STATED));
        } else if (spec.band() != null) {
            all.add(new Requirement(Figure.FALL, UsableBand.GAIN_DROP_DB, Analysis.Origin.DEFAULT));
        }
        Double sidelobeDb = goal.sidelobeDb();
        if (sidelobeDb != null) {
            all.add(new Requirement(Figure.SIDELOBE, sidelobeDb, Analysis.Origin.STATED));
        }
        all.add(returnLoss(spec));
        all.add(axialRatio(spec));
        return List.copyOf(all);
    }

    static Requirement axialRatio(Spec spec) {
        return of(Figure.AXIAL_RATIO, GoalSpec.of(spec).axialRatioDb(), UsableBand.MOST_AXIAL_RATIO_DB);
    }

    static Requirement returnLoss(Spec spec) {
        return of(
                Figure.RETURN_LOSS,
                GoalSpec.of(spec).returnLossDb(),
                spec.statesNeeds() ? UsableBand.LEAST_RETURN_LOSS_DB : Verdicts.LEAST_RETURN_LOSS_DB);
    }

    private static Requirement of(Figure figure, @Nullable Double stated, double usual) {
        return stated != null
                ? new Requirement(figure, stated, Analysis.Origin.STATED)
                : new Requirement(figure, usual, Analysis.Origin.DEFAULT);
    }

    /** By how much it holds at one of the band's points; negative where it is missed. */
    public double marginDb(BandPoint point, List<BandPoint> band) {
        return figure.sign * (value(point, band) - limit);
    }

    /** The same at its worst. */
    public double marginDb(List<BandPoint> band) {
        return marginDb(worst(band), band);
    }

    /** The figure at its worst, with its unit. */
    public String reached(List<BandPoint> band) {
        double value = value(worst(band), band);
        return Double.isFinite(value) ? figure.print(value) : "none";
    }

    /** Such as {@code 18 dBic}. */
    public String limitText() {
        return Decimals.trimmed(limit, 2) + figure.unit;
    }

    Analysis.Verdict verdict(List<BandPoint> band) {
        BandPoint worst = worst(band);
        boolean placed = band.size() > 1 && Double.isFinite(value(worst, band));
        return new Analysis.Verdict(
                figure.title,
                (figure.sign > 0 ? "at least " : "at most ") + limitText(),
                reached(band) + (placed ? " at " + Decimals.trimmed(worst.frequencyHz() / 1e6, 1) + " MHz" : ""),
                marginDb(band) >= 0,
                origin);
    }

    private BandPoint worst(List<BandPoint> band) {
        return Collections.min(band, Comparator.comparingDouble(point -> marginDb(point, band)));
    }

    private double value(BandPoint point, List<BandPoint> band) {
        return switch (figure) {
            case GAIN -> point.gainDbic();
            case FALL -> BandPoint.gainsDbic(band).getMax() - point.gainDbic();
            case SIDELOBE -> Objects.requireNonNullElse(point.sidelobeDb(), Double.NEGATIVE_INFINITY);
            case RETURN_LOSS -> point.returnLossDb();
            case AXIAL_RATIO -> point.axialRatioDb();
        };
    }
}
