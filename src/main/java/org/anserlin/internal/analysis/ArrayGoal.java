package org.anserlin.internal.analysis;

import static org.anserlin.internal.numerics.LeastSquares.excess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.numerics.LeastSquares;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/**
 * What a good array is, as residuals of which one unit is just worth noticing. The whole pattern is always among them:
 * a search that sees only match and polarisation gives up the sidelobes for them.
 */
final class ArrayGoal {
    /** Sidelobes are pressed this far below the request, for what sampling and the mesh miss. */
    private static final double SIDELOBE_MARGIN_DB = 0.6;

    /** Sampled tapers overshoot their own level by up to this. Higher lobes of the array factor are grating lobes. */
    private static final double TAPER_OVERSHOOT_DB = 2;

    /** Just past the ideal nulls, a beam that is a little too wide is not a sidelobe. */
    private static final int SKIRT_SAMPLES = 1;

    /** The pattern's error, root mean square and relative, beyond which a stated taper is not followed. */
    private static final double MOST_PATTERN_ERROR = 0.06;

    private static final double BEAMWIDTH_ALLOWANCE = 0.015;
    /** About what refinement can add by mending the phases that coupling has turned. */
    private static final double GAIN_SOUGHT_DB = 0.2;
    /** Phase errors can buy match and axial ratio, but are not worth more gain than this. */
    private static final double GAIN_SPARED_DB = 0.05;
    /** An axial ratio of 0.95 dB. The requirement of 1 dB comes before gain. */
    private static final double MOST_CROSS_POLAR = 0.0546;

    /** A goal is pressed this far past at the design frequency, for the band's edges and the shop's errors. */
    private static final double RETURN_LOSS_MARGIN_DB = 7;

    private static final double AXIAL_RATIO_SHARE = 0.8;

    /**
     * What is pressed for beyond the requirements. Like elements have few dimensions to spend, and spend them on margin
     * for the shop's errors rather than on match or polarisation that is already good.
     *
     * @param sidelobeMarginDb below the request, pressed gently; the drawings' tolerances cost 1.5 to 3 dB
     * @param sidelobeUnitDb of that margin
     * @param reflection at the input
     * @param reflectionUnit of any more than that
     * @param crossPolar over co-polar; 0.017 is an axial ratio of 0.3 dB
     * @param crossPolarUnit of any more than that
     */
    private record Ambition(
            double sidelobeMarginDb,
            double sidelobeUnitDb,
            double reflection,
            double reflectionUnit,
            double crossPolar,
            double crossPolarUnit) {
        static Ambition of(Priority priority) {
            return switch (priority) {
                case TAPER -> new Ambition(1.5, 1.5, Waves.dbToAmplitude(-34), 0.004, 0.017, 0.008 / 3);
                case GAIN -> new Ambition(3.5, 0.5, Waves.dbToAmplitude(-27), 0.001, 0.04, 0.001);
            };
        }

        /** Stated needs say how good is good enough. Any more would be bought with gain, sidelobes and band. */
        Ambition suitedTo(double returnLossDb, double mostCrossPolar) {
            return new Ambition(
                    sidelobeMarginDb,
                    sidelobeUnitDb,
                    Waves.dbToAmplitude(-returnLossDb - RETURN_LOSS_MARGIN_DB),
                    reflectionUnit,
                    mostCrossPolar,
                    crossPolarUnit);
        }
    }

    private final TargetPattern targetPattern;
    private final double mostInLoads;
    private final Priority priority;
    private final Ambition ambition;
    private final double mostCrossPolar;
    private final List<IsolatedElement> sized;
    private final double startGainDb;

    /** The array factor times the mean element's pattern, with unit power over the samples. */
    private final Complex[] wanted;

    /** The root mean square of the wanted pattern, relative to its beam. */
    private final double wantedRms;

    /** On each cut, in its samples. */
    private final Map<TargetCut, Double> wantedBeamwidths = new HashMap<>();
    /** Only a trim of each element's phase, or a slope of phase across a steered grid, can turn the beam. */
    private final boolean canPoint;

    private final double sidelobeLimit;
    private final int[] sidelobeSamples;

    ArrayGoal(
            Spec spec,
            TargetPattern targetPattern,
            List<IsolatedElement> elements,
            double mostInLoads,
            Priority priority,
            Surrogate.Outcome start) {
        this.priority = priority;
        GoalSpec goal = GoalSpec.of(spec);
        mostCrossPolar = spec.statesNeeds()
                ? crossPolarWithin(Requirement.axialRatio(spec).limit())
                : MOST_CROSS_POLAR;
        ambition = spec.statesNeeds()
                ? Ambition.of(priority).suitedTo(Requirement.returnLoss(spec).limit(), mostCrossPolar)
                : Ambition.of(priority);
        sized = elements;
        startGainDb = Waves.levelDb(start.coPolar(targetPattern.beam()));
        this.targetPattern = targetPattern;
        this.mostInLoads = mostInLoads;
        canPoint = spec.array().grid() == null || spec.array().steered();
        int[] seen = targetPattern.own.fed;
        Complex[] pattern = IntStream.range(0, targetPattern.directions.size())
                .mapToObj(direction -> IntStream.range(0, elements.size())
                        .mapToObj(i -> elements.get(i)
                                .coPolar(seen[i] + direction)
                                .divide(elements.get(i)
                                        .coPolar(seen[i] + targetPattern.beam())
                                        .norm()))
                        .reduce(Complex.ZERO, Complex::add)
                        .multiply(targetPattern.arrayFactorAt(direction)))
                .toArray(Complex[]::new);
        double norm = Math.sqrt(IntStream.range(0, targetPattern.samples)
                .mapToDouble(i -> Math.pow(pattern[i].norm(), 2))
                .sum());
        wanted = IntStream.range(0, targetPattern.samples)
                .mapToObj(i -> pattern[i].divide(norm))
                .toArray(Complex[]::new);
        wantedRms = norm / Math.sqrt(targetPattern.samples) / pattern[targetPattern.beam()].norm();
        double[] levels = Arrays.stream(wanted).mapToDouble(Waves::levelDb).toArray();
        for (TargetCut cut : targetPattern.cuts) {
            int first = targetPattern.first(cut);
            double natural = new Lobes(
                            Arrays.copyOfRange(levels, first, first + cut.samples), (int) cut.lobes.peakPlace())
                    .beamwidth();
            wantedBeamwidths.put(cut, Math.min(cut.lobes.beamwidth(), (1 + BEAMWIDTH_ALLOWANCE) * natural));
        }
        Double requestDb = Stream.of(spec.taper().sidelobeDb(), goal.sidelobeDb())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        sidelobeLimit = requestDb == null ? 1 : Waves.dbToAmplitude(requestDb - SIDELOBE_MARGIN_DB);
        sidelobeSamples = requestDb == null
                ? new int[0]
                : targetPattern.cuts.stream().flatMapToInt(this::sidelobesOn).toArray();
    }

    private static double crossPolarWithin(double axialRatioDb) {
        double ratio = Waves.dbToAmplitude(AXIAL_RATIO_SHARE * axialRatioDb);
        return (ratio - 1) / (ratio + 1);
    }

    private IntStream sidelobesOn(TargetCut cut) {
        return IntStream.range(0, cut.samples)
                .filter(i -> i < cut.lobes.firstOfBeam - SKIRT_SAMPLES || i > cut.lobes.lastOfBeam + SKIRT_SAMPLES)
                .map(i -> targetPattern.first(cut) + i)
                .filter(i -> Waves.levelDb(targetPattern.arrayFactorAt(i)) - cut.lobes.peakDb()
                        < Waves.amplitudeToDb(sidelobeLimit) + TAPER_OVERSHOOT_DB);
    }

    void addResiduals(Surrogate.Outcome outcome, DoubleStream.Builder residuals) {
        Complex beam = outcome.coPolar(targetPattern.beam());
        // The mean error, relative to the beam, that costs one unit. Sidelobes that have a limit may fall freely.
        double unit = (priority == Priority.GAIN ? 0.03 : sidelobeSamples.length > 0 ? 0.012 : 0.004) / wantedRms;
        Arrays.stream(patternErrors(outcome)).forEach(error -> residuals.add(error / unit));
        for (int sample : sidelobeSamples) {
            double overDb = Waves.amplitudeToDb(outcome.coPolar(sample).norm() / beam.norm() / sidelobeLimit);
            residuals
                    .add(excess(overDb, 0) / 0.17)
                    .add(excess(overDb, -ambition.sidelobeMarginDb) / ambition.sidelobeUnitDb);
        }
        for (TargetCut cut : targetPattern.cuts) {
            if (cut.lobes.sidelobeDb() != null && canPoint) {
                residuals.add(pointingErrorDeg(outcome, cut) / 0.04);
            }
            if (cut.lobes.sidelobeDb() != null && priority == Priority.TAPER) {
                residuals.add(excess(Math.abs(beamwidthError(outcome, cut)), BEAMWIDTH_ALLOWANCE) / 0.004);
            }
        }
        if (priority == Priority.GAIN) {
            residuals.add(excess(startGainDb + GAIN_SOUGHT_DB, Waves.levelDb(beam)) / 0.07);
            residuals.add(excess(startGainDb - GAIN_SPARED_DB, Waves.levelDb(beam)) / 0.005);
        }
        addSmall(outcome.drive.inputS11(), 0.012, residuals);
        residuals.add(excess(outcome.drive.inputS11().norm(), ambition.reflection) / ambition.reflectionUnit);
        Complex crossPolar = outcome.crossPolar(targetPattern.beam()).divide(beam);
        addSmall(crossPolar, 0.008, residuals);
        residuals.add(excess(crossPolar.norm(), ambition.crossPolar) / ambition.crossPolarUnit);
        if (priority == Priority.GAIN) {
            residuals.add(excess(crossPolar.norm(), mostCrossPolar) / 0.0001);
        }
        residuals.add(excess(outcome.drive.loadPower(), mostInLoads - 0.002) / 0.001);
    }

    boolean straysFromTaper(Surrogate.Outcome outcome) {
        return priority == Priority.TAPER
                && Math.sqrt(LeastSquares.sumOfSquares(patternErrors(outcome))) > MOST_PATTERN_ERROR;
    }

    /** How far a member's |S21| has moved from the plan's. */
    double s21DriftDb(int member, IsolatedElement now) {
        return Waves.levelDb(now.s21()) - Waves.levelDb(sized.get(member).s21());
    }

    /** What is left of the pattern after the wanted one, at whatever strength and phase fits best. */
    private double[] patternErrors(Surrogate.Outcome outcome) {
        Complex fit = Complex.ZERO;
        for (int i = 0; i < targetPattern.samples; i++) {
            fit = fit.add(outcome.coPolar(i).multiply(wanted[i].conjugate()));
        }
        double[] errors = new double[2 * targetPattern.samples];
        Complex perFit = fit.reciprocal();
        for (int i = 0; i < targetPattern.samples; i++) {
            Complex error = outcome.coPolar(i).multiply(perFit).subtract(wanted[i]);
            errors[2 * i] = error.getReal();
            errors[2 * i + 1] = error.getImaginary();
        }
        return errors;
    }

    /** As a share of the array factor's width. The elements' pattern narrows a broad beam, and that is not counted. */
    private double beamwidthError(Surrogate.Outcome outcome, TargetCut cut) {
        return new Lobes(outcome.levelsDb(targetPattern, cut), (int) cut.lobes.peakPlace()).beamwidth()
                        / Objects.requireNonNull(wantedBeamwidths.get(cut))
                - 1;
    }

    /** From the slope of the beam where its peak should be, and the curvature of a beam of the ideal width. */
    private double pointingErrorDeg(Surrogate.Outcome outcome, TargetCut cut) {
        int before = targetPattern.beside(cut);
        double slope = (Waves.levelDb(outcome.coPolar(before + 1)) - Waves.levelDb(outcome.coPolar(before)))
                / (2 * cut.beside());
        double width = cut.beamwidth();
        return Math.toDegrees(slope * width * width / 24) / Math.max(1, Math.toDegrees(width) / 12);
    }

    private static void addSmall(Complex value, double unit, DoubleStream.Builder residuals) {
        residuals.add(value.getReal() / unit).add(value.getImaginary() / unit);
    }
}
