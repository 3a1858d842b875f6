package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis.Origin;
import org.anserlin.internal.feed.PowerRatings;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/** Sets each requirement beside its prediction. Those that a design file does not state are the product's own. */
public final class Verdicts {
    /** A sound array does better: the worst, three equal elements, has −9.5 dB. A lobe above this rivals the beam. */
    static final double MOST_SIDELOBE_DB = -9;

    static final double LEAST_RETURN_LOSS_DB = 20;

    private static final double MOST_AXIAL_RATIO_DB = 1;
    private static final double POINTING_ALLOWANCE_DEG = 0.3;

    /** A wide beam may point off by this share of its width. */
    private static final double POINTING_ALLOWANCE_SHARE = 0.025;

    /** An unsteered grid keeps its cables alike, and so keeps its elements' own squint. This much costs 0.12 dB. */
    private static final double ALIKE_POINTING_SHARE = 0.1;

    private static final String SIZE = "Size";
    private static final String SIDELOBES = "Sidelobes";
    private static final String DIRECTION = "Beam direction";
    private static final String IN_LOADS = "Power in the loads";

    private Verdicts() {}

    /** Judges an analysis against a request with the same physics, which may state other keys or another power. */
    public static List<Analysis.Verdict> of(Spec spec, List<Member> members, Analysis analysis) {
        return of(
                spec,
                new TargetPattern(spec, members).beamDeg(),
                analysis.predicted(),
                analysis.loadShares(),
                analysis.inBand());
    }

    /** Adds the verdicts on the parts' ratings, if the request states a power and the list has none. */
    public static List<Analysis.Verdict> withRating(
            List<Analysis.Verdict> verdicts, Spec spec, List<Analysis.LoadShare> loads) {
        if (verdicts.stream().anyMatch(verdict -> verdict.requirement().equals(PowerRatings.Sort.LOAD.requirement()))) {
            return verdicts;
        }
        Stream<Analysis.Verdict> rating = PowerRatings.hottest(spec, byId(loads)).stream()
                .map(heat -> new Analysis.Verdict(
                        heat.sort().requirement(),
                        "at most " + Decimals.trimmed(heat.ratedW(), 3) + " W",
                        Decimals.trimmed(heat.takenW(), 3) + " W in " + heat.id(),
                        !heat.isOverloaded(),
                        Origin.STATED));
        return Stream.concat(verdicts.stream(), rating).toList();
    }

    /** The shares as {@link PowerRatings} takes them. */
    public static Map<String, Double> byId(List<Analysis.LoadShare> loads) {
        return loads.stream().collect(Collectors.toMap(Analysis.LoadShare::id, Analysis.LoadShare::fraction));
    }

    /** What can be judged at the design frequency while the design is under way: all but the gain and the size. */
    static List<Analysis.Verdict> of(Spec spec, double beamDeg, Predicted predicted, List<Analysis.LoadShare> loads) {
        BandPoint centre = new BandPoint(
                spec.frequencyHz(),
                predicted.gainDbic(),
                predicted.axialRatioDb(),
                predicted.returnLossDb(),
                predicted.sidelobeDb());
        return of(spec, beamDeg, predicted, loads, spec.statesNeeds() ? List.of(centre) : List.of()).stream()
                .filter(verdict -> !List.of(Requirement.Figure.GAIN.title, SIZE).contains(verdict.requirement()))
                .toList();
    }

    /** {@code inBand} is empty where no needs are stated. */
    static List<Analysis.Verdict> of(
            Spec spec, double beamDeg, Predicted predicted, List<Analysis.LoadShare> loads, List<BandPoint> inBand) {
        List<Analysis.Verdict> verdicts = new ArrayList<>();
        if (!inBand.isEmpty()) {
            Requirement.of(spec).forEach(requirement -> verdicts.add(requirement.verdict(inBand)));
            size(spec).ifPresent(verdicts::add);
        }
        Double wantedDb = spec.taper().sidelobeDb();
        Double sidelobeDb = predicted.sidelobeDb();
        if (wantedDb != null && sidelobeDb != null) {
            if (wantedDb < Objects.requireNonNullElse(GoalSpec.of(spec).sidelobeDb(), 0.0)) {
                verdicts.add(atMost(SIDELOBES, wantedDb, sidelobeDb, 1, " dB", Origin.STATED));
            }
        } else if (GoalSpec.of(spec).sidelobeDb() == null
                && sidelobeDb != null
                && spec.array().elements() > 1
                && !isShapedByHand(spec)) {
            verdicts.add(atMost(SIDELOBES, MOST_SIDELOBE_DB, sidelobeDb, 1, " dB", Origin.DEFAULT));
        }
        verdicts.addAll(directions(spec, beamDeg, predicted));
        Double efficiency = spec.array().efficiency();
        if (efficiency != null) {
            double planned = new Amplitudes(spec, new double[spec.array().elements()]).loadShare(efficiency);
            verdicts.add(atMost(IN_LOADS, 100 * planned, 100 * predicted.loadFraction(), 1, " %", Origin.STATED));
        }
        if (inBand.isEmpty()) {
            verdicts.add(new Analysis.Verdict(
                    "Return loss",
                    "at least " + Decimals.trimmed(LEAST_RETURN_LOSS_DB, 1) + " dB",
                    Decimals.fixed(predicted.returnLossDb(), 1) + " dB",
                    Decimals.round(predicted.returnLossDb(), 1) >= LEAST_RETURN_LOSS_DB,
                    Origin.DEFAULT));
            verdicts.add(
                    atMost("Axial ratio", MOST_AXIAL_RATIO_DB, predicted.axialRatioDb(), 2, " dB", Origin.DEFAULT));
        }
        return withRating(verdicts, spec, loads);
    }

    /** Those of an unrefined array's misses that no {@link Requirement} covers, and that refinement would not mend. */
    static List<String> lastingMisses(Spec spec, List<Analysis.Verdict> verdicts) {
        boolean canPoint = spec.willBeRefined()
                && (spec.array().grid() == null || spec.array().steered());
        Set<String> mended = new HashSet<>(Set.of(IN_LOADS));
        Requirement.of(spec).forEach(requirement -> mended.add(requirement.figure().title));
        if (spec.taper().sidelobeDb() != null) {
            mended.add(SIDELOBES);
        }
        return verdicts.stream()
                .filter(verdict -> !verdict.met())
                .map(Analysis.Verdict::requirement)
                .filter(name -> !mended.contains(name) && !(canPoint && name.startsWith(DIRECTION)))
                .toList();
    }

    private static Optional<Analysis.Verdict> size(Spec spec) {
        GoalSpec goal = GoalSpec.of(spec);
        ShopSpec.Size size = goal.size();
        GroundPlane plane = spec.ground().plane();
        return size == null || plane == null
                ? Optional.empty()
                : Optional.of(new Analysis.Verdict(
                        SIZE,
                        "at most " + size.title(),
                        ShopSpec.Size.of(plane.alongXMm(), plane.alongYMm()).title(),
                        goal.allows(plane),
                        Origin.STATED));
    }

    private static List<Analysis.Verdict> directions(Spec spec, double beamDeg, Predicted predicted) {
        List<Analysis.Verdict> verdicts = new ArrayList<>();
        if (spec.array().rows() > 1) {
            verdicts.add(direction(
                    spec,
                    DIRECTION,
                    beamDeg,
                    predicted.pointingDeg(),
                    predicted.beamwidthDeg(),
                    directionOrigin(spec)));
        }
        Double pointingXDeg = predicted.pointingXDeg();
        Double widthDeg = predicted.beamwidthAcrossDeg();
        if (pointingXDeg != null && widthDeg != null && spec.taper().phasesDeg().isEmpty()) {
            Origin origin =
                    spec.states("array.steer_x") || spec.array().steerXDeg() != 0 ? Origin.STATED : Origin.DEFAULT;
            verdicts.add(
                    direction(spec, DIRECTION + " along x", spec.array().steerXDeg(), pointingXDeg, widthDeg, origin));
        }
        return verdicts;
    }

    private static Analysis.Verdict direction(
            Spec spec, String what, double wantedDeg, double pointingDeg, double widthDeg, @Nullable Origin origin) {
        ArraySpec array = spec.array();
        boolean alike = array.grid() != null && !array.steered();
        double allowed =
                Math.max(POINTING_ALLOWANCE_DEG, (alike ? ALIKE_POINTING_SHARE : POINTING_ALLOWANCE_SHARE) * widthDeg);
        return new Analysis.Verdict(
                what,
                Decimals.trimmed(wantedDeg, 1) + "° ± " + Decimals.trimmed(allowed, 1) + "°",
                Decimals.fixed(pointingDeg, 2) + "°",
                Math.abs(pointingDeg - wantedDeg) <= Decimals.round(allowed, 1),
                origin);
    }

    /** Weights or phases of the user's own may be meant to give high lobes. */
    static boolean isShapedByHand(Spec spec) {
        return !spec.taper().weights().isEmpty() || !spec.taper().phasesDeg().isEmpty();
    }

    private static @Nullable Origin directionOrigin(Spec spec) {
        if (spec.states("array.steer")
                || spec.array().steerDeg() != 0
                || !spec.taper().phasesDeg().isEmpty()) {
            return Origin.STATED;
        }
        return spec.omits("array.steer") ? Origin.DEFAULT : null;
    }

    /** Judged as printed, so that the verdict never contradicts the figures beside it. */
    private static Analysis.Verdict atMost(
            String what, double limit, double value, int places, String unit, Origin origin) {
        return new Analysis.Verdict(
                what,
                "at most " + Decimals.trimmed(limit, places) + unit,
                Decimals.fixed(value, places) + unit,
                Decimals.round(value, places) <= Decimals.round(limit, places),
                origin);
    }
}
