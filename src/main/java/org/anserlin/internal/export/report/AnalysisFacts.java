package org.anserlin.internal.export.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.analysis.ToleranceStudy;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.manufacture.Words;
import org.anserlin.internal.units.Decimals;

/** What the report's template may say of the solved array. */
final class AnalysisFacts {
    private static final int MOST_INFLUENCES = 10;

    private AnalysisFacts() {}

    private record Tile(String label, String value) {}

    private record Share(String label, String value, String width, int number) {}

    private record Spread(String name, ToleranceStudy.Spread values) {}

    static Map<String, Object> of(ArrayDesign design, Analysis analysis) {
        Predicted predicted = analysis.predicted();
        List<Analysis.Verdict> verdicts = design.verdicts();
        long missed = verdicts.stream().filter(verdict -> !verdict.met()).count();
        Map<String, Object> facts = new HashMap<>();
        facts.put("verdicts", verdicts);
        facts.put("marked", verdicts.stream().anyMatch(verdict -> verdict.origin() != null));
        facts.put("all_met", missed == 0);
        facts.put("missed", missed);
        facts.put("requirements", verdicts.size());
        facts.put(
                "figures",
                FigureOfMerit.of(predicted).stream()
                        .map(figure -> new Tile(figure.name(), figure.text(predicted)))
                        .toList());
        facts.put("band_criteria", analysis.bandCriteria());
        Analysis.Band band = analysis.usableBand();
        if (band != null) {
            facts.put(
                    "band",
                    Map.of(
                            "low", Words.frequency(Decimals.round(band.lowHz(), -6)),
                            "high", Words.frequency(Decimals.round(band.highHz(), -6)),
                            "width",
                                    FigureOfMerit.percent((band.highHz() - band.lowHz())
                                            / design.spec().frequencyHz()),
                            "open", band.open()));
        }
        facts.put("power", power(predicted));
        facts.put("radiated", FigureOfMerit.percent(predicted.radiatedFraction()));
        facts.put("in_loads", FigureOfMerit.percent(predicted.loadFraction()));
        if (!analysis.toleranceStudy().batches().isEmpty()) {
            facts.put("batches", batches(analysis.toleranceStudy().batches()));
        }
        Analysis.Unrefined before = analysis.unrefined();
        if (before != null) {
            facts.put("refinement", FigureOfMerit.compare("Before", before.predicted(), "After", predicted));
        }
        facts.put("tolerances", tolerances(analysis.toleranceStudy()));
        return facts;
    }

    private static List<Share> power(Predicted at) {
        List<String> labels = List.of("Radiated", "Loads", "Feed (lines, connectors, divider)", "Metal", "Reflected");
        List<Double> fractions = List.of(
                at.radiatedFraction(),
                at.loadFraction(),
                at.cableFraction(),
                at.metalFraction(),
                at.reflectedFraction());
        return IntStream.range(0, labels.size())
                .mapToObj(i -> new Share(
                        labels.get(i),
                        FigureOfMerit.percent(fractions.get(i)),
                        Decimals.fixed(100 * fractions.get(i), 2),
                        i))
                .toList();
    }

    private static Map<String, Object> tolerances(ToleranceStudy study) {
        List<Spread> spreads = new ArrayList<>(List.of(new Spread("Realised gain (dBic)", study.gainDbic())));
        ToleranceStudy.Spread sidelobes = study.sidelobeDb();
        if (sidelobes != null) {
            spreads.add(new Spread("Highest sidelobe (dB)", sidelobes));
        }
        spreads.add(new Spread("Return loss (dB)", study.returnLossDb()));
        HtmlTable spread = HtmlTable.of(spreads)
                .text("Percentile", Spread::name)
                .number("5th", 2, row -> row.values().low())
                .number("50th", 2, row -> row.values().median())
                .number("95th", 2, row -> row.values().high())
                .build();
        HtmlTable influences = HtmlTable.of(
                        study.influences().stream().limit(MOST_INFLUENCES).toList())
                .text("Share of the variance", ToleranceStudy.Influence::source)
                .column("Pattern", true, influence -> FigureOfMerit.percent(influence.patternShare()))
                .column("Match", true, influence -> FigureOfMerit.percent(influence.matchShare()))
                .build();
        return Map.of(
                "trials", study.trials(),
                "seed", study.seed(),
                "yield", FigureOfMerit.percent(study.yieldFraction()),
                "criteria", study.yieldCriteria(),
                "spread", spread,
                "influences", influences);
    }

    private static HtmlTable batches(List<ToleranceStudy.Batch> batches) {
        return HtmlTable.of(batches)
                .number("Permittivity", 2, ToleranceStudy.Batch::permittivity)
                .number("Gain where aimed (dBic)", 1, ToleranceStudy.Batch::gainDbic)
                .number("Beam direction (°)", 1, ToleranceStudy.Batch::pointingDeg)
                .column(
                        "Highest sidelobe (dB)",
                        true,
                        batch -> batch.sidelobeDb() == null ? "none" : HtmlTable.figure(batch.sidelobeDb(), 1))
                .number("Return loss (dB)", 1, ToleranceStudy.Batch::returnLossDb)
                .build();
    }
}
