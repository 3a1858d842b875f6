package org.anserlin.internal.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.KindPlan;
import org.anserlin.internal.analysis.KindPlanner;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.ElementSpec;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.synthesis.Amplitudes;
import org.anserlin.internal.synthesis.Excitation;
import org.anserlin.internal.synthesis.PowerBudget;
import org.anserlin.internal.units.Decimals;

/** Says when another feed would give much more gain, as an end feed does for two or three elements. */
public final class FeedAdvice {
    private static final double WORTH_SAYING_DB = 0.75;
    /** Of a divider and the lead to it, which an end feed does without. */
    private static final double DIVIDER_LOSS_DB = 0.2;

    /** Of |S21| in dB. More than this is the lines' loss, not coupling. */
    private static final double MOST_STRENGTHENING = 1.3;

    private FeedAdvice() {}

    /** By the chain formula, with each feed at its best. Nothing is said where the user has set what the elements radiate, or has stated needs, for which feeds are compared in full. */
    public static Optional<String> of(ArrayDesign design) {
        Spec spec = design.spec();
        ElementSpec element = spec.element();
        Analysis analysis = design.analysis();
        if (analysis == null
                || spec.statesNeeds()
                || spec.array().elements() < 2
                || spec.array().grid() != null
                || spec.array().efficiency() != null
                || design.asBuilt() != null
                || !element.ratios().isEmpty()
                || !element.s21Db().isEmpty()) {
            return Optional.empty();
        }
        double linkLossDb = design.feed().cables().stream()
                .mapToDouble(Link::lossDb)
                .average()
                .orElse(0);
        Amplitudes.Range range = coupledRange(design.elements(), analysis.predicted());
        double ownDb = gainDb(spec, spec.array().feed(), linkLossDb, range);
        double endDb = gainDb(spec, ArraySpec.FeedKind.END, linkLossDb, range);
        double centreDb = gainDb(spec, ArraySpec.FeedKind.CENTER, linkLossDb, range);
        double moreDb = Math.max(endDb, centreDb) - ownDb;
        if (!(moreDb >= WORTH_SAYING_DB) || Double.isInfinite(moreDb)) {
            return Optional.empty();
        }
        // An end feed's beam moves with frequency, so it must be clearly the better to be named.
        boolean end = endDb - centreDb >= WORTH_SAYING_DB || centreDb - ownDb < WORTH_SAYING_DB;
        return Optional.of("array.feed = \"" + (end ? "end" : "center") + "\" would give about "
                + Decimals.fixed((end ? endDb : centreDb) - ownDb, 1) + " dB more gain, by the chain formula"
                + (end
                        ? ", with a beam that moves with frequency."
                        : spec.array().feed() == ArraySpec.FeedKind.CORPORATE ? ", over a narrower band." : "."));
    }

    /** Neighbours make an element radiate more than it does alone. This design's loads show by how much. */
    private static Amplitudes.Range coupledRange(List<Element> elements, Predicted predicted) {
        double aloneShare = 1
                - PowerBudget.lossless(
                                elements.stream().mapToInt(Element::chain).toArray())
                        .efficiency(elements.stream()
                                .mapToDouble(element -> element.alone().s21Db())
                                .toArray());
        double stronger = Math.log(predicted.loadFraction()) / Math.log(aloneShare);
        Amplitudes.Range alone = EfficiencyChoice.COMFORTABLE;
        return new Amplitudes.Range(
                alone.weakestDb(), alone.strongestDb() * Math.max(1, Math.min(MOST_STRENGTHENING, stronger)));
    }

    /** Minus infinity where that feed cannot meet the requirements. */
    private static double gainDb(Spec spec, ArraySpec.FeedKind feed, double linkLossDb, Amplitudes.Range range) {
        ArraySpec array = spec.array();
        Spec fed = spec.with(array.with(feed), spec.taper());
        List<Excitation> excitations = Excitation.of(fed);
        double[] lossesDb = IntStream.range(0, excitations.size())
                .mapToDouble(i -> i > 0
                                && excitations.get(i).chain()
                                        == excitations.get(i - 1).chain()
                        ? linkLossDb
                        : feed == ArraySpec.FeedKind.END ? 0 : DIVIDER_LOSS_DB)
                .toArray();
        KindPlan best = new KindPlanner(fed, new Amplitudes(fed, lossesDb), range).plan(array.elements());
        return best.meetsRequirements() ? best.gainDb() : Double.NEGATIVE_INFINITY;
    }
}
