package org.anserlin.internal.design;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Deviation;
import org.anserlin.internal.analysis.PatternCut;
import org.anserlin.internal.analysis.PredictionWarnings;
import org.anserlin.internal.design.AsBuilt.Position;
import org.anserlin.internal.design.AsBuilt.Source;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.diagnostics.ProgressEvent;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.feed.DroppedTurns;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.measurement.MeasuredParts;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.measurement.Piece;
import org.anserlin.internal.measurement.sweep.Trace;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.PowerBudget;
import org.anserlin.internal.units.Decimals;

/** Cuts a design's lines anew for its elements or its cable as they were measured. No element's dimensions change. */
public final class Rephaser {
    /** When all pieces depart in one direction, by more than this on average, the test set-up is the likelier cause. */
    private static final double COMMON_SHIFT_DEG = 8;

    /**
     * How the elements were measured, and how they may be placed.
     *
     * @param pigtailDelayDeg of each of the two test pigtails
     * @param pigtailLossDb likewise, positive
     * @param choose whether pieces of any name are sorted into places, spares or no spares
     * @param trusted whether measurements that cannot be of these elements are used all the same
     */
    public record Options(double pigtailDelayDeg, double pigtailLossDb, boolean choose, boolean trusted) {
        public static final Options PLAIN = new Options(0, 0, false, false);
    }

    private final ArrayDesign design;
    private final Options options;
    private final AsBuilt baseline;
    private final List<Element> simulated;
    private final List<Piece> pieces;
    private final PieceAllocation placement;
    private final Map<String, Piece> placed;
    private final Plausibility plausibility;

    private Rephaser(ArrayDesign design, List<Piece> measured, Options options) {
        this.design = design;
        this.options = options;
        baseline = design.asBuilt() == null ? unmeasured(design) : design.asBuilt();
        simulated = IntStream.range(0, design.elements().size())
                .mapToObj(i -> design.elements()
                        .get(i)
                        .withAlone(baseline.positions().get(i).intended()))
                .toList();
        pieces = measured.stream()
                .map(piece -> piece.withoutPigtails(options.pigtailDelayDeg(), options.pigtailLossDb()))
                .toList();
        placement = new PieceAllocation(simulated, design.spec().budget(), pieces, options.choose());
        placed = placement.pieces();
        Map<Piece, Integer> elementOf = new LinkedHashMap<>();
        for (int i = 0; i < simulated.size(); i++) {
            Piece piece = placed.get(simulated.get(i).id());
            if (piece != null) {
                elementOf.put(piece, i);
            }
        }
        plausibility = new Plausibility(design, simulated, elementOf, placement, options);
        if (!options.trusted()) {
            plausibility.require();
        }
    }

    /** How to read measurements of this design's elements. */
    public static Measurements.SetUp setUp(ArrayDesign design, Options options) {
        double frequencyHz = design.spec().frequencyHz();
        double pigtailPs = options.pigtailDelayDeg() / (Trace.DEG_PER_PS_HZ * frequencyHz);
        return new Measurements.SetUp(
                frequencyHz, design.spec().impedanceOhm(), new SimulatedDelay(design).typicalPs() + 2 * pigtailPs);
    }

    /** The design with new lines, and no analysis yet. One that was re-phased before starts again from its simulation. */
    public static ArrayDesign recut(ArrayDesign design, Measurements measurements, Options options) {
        return new Rephaser(design, measurements.pieces(), options).recut(measurements.warnings());
    }

    /** As {@link #recut}, with the whole array solved anew if the design had been. */
    public static ArrayDesign rephase(
            ArrayDesign design, Measurements measurements, Options options, Progress progress) {
        Rephaser rephaser = new Rephaser(design, measurements.pieces(), options);
        ArrayDesign recut = rephaser.recut(measurements.warnings());
        if (design.analysis() == null) {
            return recut;
        }
        progress.report(new ProgressEvent.Sweeping(true));
        List<Deviation> deviations = IntStream.range(0, recut.elements().size())
                .mapToObj(i -> Deviation.between(
                        rephaser.simulated.get(i).alone(),
                        recut.elements().get(i).alone()))
                .toList();
        // A measured element's errors are known, and no longer count against the yield.
        List<Element> known = rephaser.simulated.stream()
                .map(element -> rephaser.placed.containsKey(element.id()) ? element.withTolerances(List.of()) : element)
                .toList();
        Analysis analysis = Designer.analyse(recut.spec(), known, deviations, recut.feed(), progress);
        return new ArrayDesign(
                        recut.spec(),
                        recut.elements(),
                        recut.feed(),
                        analysis,
                        recut.asBuilt(),
                        PredictionWarnings.renewed(recut.warnings(), recut.spec(), analysis))
                .with(design.choice());
    }

    /** The design with its cable, connector and laminate as they were measured, ready to be re-phased. */
    public static ArrayDesign withParts(ArrayDesign design, MeasuredParts parts) {
        Spec spec = design.spec();
        InterconnectSpec old = spec.interconnect();
        InterconnectSpec measured = new InterconnectSpec(
                old.kind(),
                old.launch(),
                parts.cable(),
                parts.connector(),
                old.divider(),
                old.load(),
                old.resistor(),
                parts.laminate());
        return new ArrayDesign(
                        spec.with(measured),
                        design.elements(),
                        design.feed(),
                        design.analysis(),
                        design.asBuilt(),
                        design.warnings())
                .with(design.choice());
    }

    private ArrayDesign recut(List<String> readingWarnings) {
        List<Element> built = simulated.stream()
                .map(element -> {
                    Piece piece = placed.get(element.id());
                    return piece == null
                            ? element
                            : element.withAlone(new MeasuredDifference(element.alone(), piece).asBuilt());
                })
                .toList();
        Feed feed = FeedPlanner.replan(
                design.spec(), built.stream().map(Element::fedElement).toList(), baseline.intendedFeed());
        AsBuilt asBuilt = asBuilt(built);
        List<String> warnings = new ArrayList<>(baseline.intendedWarnings());
        warnings.removeIf(DroppedTurns::isWarning);
        DroppedTurns.warning(
                        design.spec(), built.stream().map(Element::fedElement).toList(), feed)
                .ifPresent(warnings::add);
        if (feed.artwork() != null) {
            warnings.add("A printed feed cannot be recut. This package holds a new board, phased for the "
                    + (placed.isEmpty() ? "laminate" : "elements") + " as measured; it does not fit onto the old one.");
        }
        warnings.addAll(readingWarnings);
        warnings.addAll(plausibility.warnings());
        warnings.addAll(setUpWarnings());
        warnings.addAll(placementWarnings(asBuilt));
        return new ArrayDesign(design.spec(), built, feed, null, asBuilt, List.copyOf(warnings)).with(design.choice());
    }

    private AsBuilt asBuilt(List<Element> built) {
        PowerBudget chains = losslessChains(built);
        double[] weights = chains.weights(s21Db(built));
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < simulated.size(); i++) {
            Element element = simulated.get(i);
            Piece piece = placed.get(element.id());
            positions.add(new Position(
                    element.id(),
                    piece == null ? null : piece.name(),
                    piece == null ? Source.SIMULATED : Source.MEASURED,
                    piece != null && piece.s11Db() == null,
                    element.alone(),
                    baseline.positions().get(i).intendedWeight(),
                    weights[i],
                    piece == null
                            ? List.of()
                            : Diagnosis.flags(element, piece, design.spec().budget(), plausibility.isDoubted(piece))));
        }
        return new AsBuilt(
                List.copyOf(positions),
                pieces.stream()
                        .filter(piece -> !placed.containsValue(piece))
                        .map(Piece::name)
                        .toList(),
                options.pigtailDelayDeg(),
                options.pigtailLossDb(),
                baseline.intendedRadiatedFraction(),
                chains.efficiency(s21Db(built)),
                baseline.intendedFeed(),
                baseline.intended(),
                baseline.intendedCut(),
                baseline.intendedWarnings());
    }

    /** A delay that is left in the measurements goes, degree for degree, into every cable between two elements. */
    private List<String> setUpWarnings() {
        DoubleSummaryStatistics shifts = simulated.stream()
                .flatMap(element -> Stream.ofNullable(placed.get(element.id()))
                        .map(piece -> new MeasuredDifference(element.alone(), piece)))
                .mapToDouble(MeasuredDifference::s21Deg)
                .summaryStatistics();
        List<String> warnings = new ArrayList<>();
        boolean oneDirection = shifts.getCount() > 1 && shifts.getMin() * shifts.getMax() > 0;
        if (oneDirection && Math.abs(shifts.getAverage()) > COMMON_SHIFT_DEG) {
            warnings.add("Every measured element " + (shifts.getMax() < 0 ? "lags" : "leads") + " its simulation, by "
                    + Decimals.fixed(Math.abs(shifts.getAverage()), 0)
                    + "° on average. If the test set-up did that, the new lengths are wrong by as much:"
                    + " check the reference planes, and --tail-delay or --tail-length.");
        }
        if (design.spec().interconnect().launch() == InterconnectSpec.Launch.CONNECTORS
                && !placed.isEmpty()
                && options.pigtailDelayDeg() == 0) {
            warnings.add(
                    "These elements have connector pigtails, which the cable lengths already allow for. If they were"
                            + " measured at those connectors, add --at-connectors, or the pigtails count twice.");
        }
        if (placed.values().stream().anyMatch(piece -> piece.s11Db() != null && piece.s11Deg() == null)) {
            warnings.add("S11 was given without its phase, so the array's return loss as built is only a rough guide.");
        }
        return warnings;
    }

    private List<String> placementWarnings(AsBuilt asBuilt) {
        List<String> unmeasured = new ArrayList<>();
        List<String> withoutS11 = new ArrayList<>();
        List<String> flagged = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (Position position : asBuilt.positions()) {
            Piece piece = placed.get(position.id());
            if (piece == null) {
                unmeasured.add(position.id());
            } else if (placement.isOfUnknownDrawing(piece)) {
                warnings.add("Check that " + Spelling.quoted(piece.name()) + " was made to the drawing of "
                        + position.id() + ", where its measurement puts it.");
            }
            if (position.s11Simulated()) {
                withoutS11.add(position.id());
            }
            if (!position.flags().isEmpty()) {
                flagged.add(position.id());
            }
        }
        if (!unmeasured.isEmpty()) {
            warnings.add("Not measured, so simulated values were kept: " + String.join(", ", unmeasured) + ".");
        }
        if (!withoutS11.isEmpty()) {
            warnings.add("S11 was not measured, so it stays simulated: " + String.join(", ", withoutS11) + ".");
        }
        if (!flagged.isEmpty()) {
            warnings.add("Out of tolerance: " + String.join(", ", flagged)
                    + ". The new lengths correct phase, but not amplitude or match.");
        }
        return warnings;
    }

    /** What a design that was never re-phased intends. */
    private static AsBuilt unmeasured(ArrayDesign design) {
        Analysis analysis = design.analysis();
        PowerBudget chains = losslessChains(design.elements());
        double[] weights = chains.weights(s21Db(design.elements()));
        double radiated = chains.efficiency(s21Db(design.elements()));
        List<Position> positions = new ArrayList<>();
        for (Element element : design.elements()) {
            double weight = weights[positions.size()];
            positions.add(new Position(
                    element.id(), null, Source.SIMULATED, false, element.alone(), weight, weight, List.of()));
        }
        return new AsBuilt(
                positions,
                List.of(),
                0,
                0,
                radiated,
                radiated,
                design.feed(),
                analysis == null ? null : analysis.predicted(),
                analysis == null
                        ? null
                        : analysis.cuts().stream()
                                .filter(PatternCut::runsAlongY)
                                .findFirst()
                                .orElse(null),
                design.warnings());
    }

    private static PowerBudget losslessChains(List<Element> elements) {
        return PowerBudget.lossless(elements.stream().mapToInt(Element::chain).toArray());
    }

    private static double[] s21Db(List<Element> elements) {
        return elements.stream().mapToDouble(element -> element.alone().s21Db()).toArray();
    }
}
