package org.anserlin.internal.export.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.AsBuilt;
import org.anserlin.internal.element.Performance;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.units.Decimals;

/** What the report's template may say of a re-phased array, beside what was intended. */
final class AsBuiltFacts {
    private AsBuiltFacts() {}

    private record Place(AsBuilt.Position position, Performance built) {}

    private record Cut(Link intended, Link now) {}

    static Map<String, Object> of(ArrayDesign design, AsBuilt asBuilt) {
        Map<String, Object> facts = new HashMap<>();
        if (design.hasMeasuredElements()) {
            facts.put("pieces", pieces(design, asBuilt));
        }
        if (!design.feed().cables().isEmpty()) {
            facts.put("cuts", cuts(design, asBuilt));
        }
        facts.put("laminate", design.feed().artwork() != null);
        facts.put("unused", String.join(", ", asBuilt.unusedPieces()));
        Predicted intended = asBuilt.intended();
        Analysis analysis = design.analysis();
        if (intended != null && analysis != null) {
            facts.put("comparison", FigureOfMerit.compare("Intended", intended, "As built", analysis.predicted()));
        }
        return facts;
    }

    static HtmlTable pieces(ArrayDesign design, AsBuilt asBuilt) {
        List<Place> places = IntStream.range(0, design.elements().size())
                .mapToObj(i -> new Place(
                        asBuilt.positions().get(i), design.elements().get(i).alone()))
                .toList();
        return HtmlTable.of(places)
                .text("Position", place -> place.position().id())
                .text(
                        "Piece",
                        place -> Objects.requireNonNullElse(place.position().piece(), "not measured"))
                .number(
                        "Intended |S21| (dB)",
                        2,
                        place -> place.position().intended().s21Db())
                .number("As built (dB)", 2, place -> place.built().s21Db())
                .number(
                        "Intended ∠S21 (°)",
                        1,
                        place -> place.position().intended().s21Deg())
                .number("As built (°)", 1, place -> place.built().s21Deg())
                .text(
                        "Return loss (dB)",
                        place -> Decimals.fixed(-place.built().s11Db(), 1)
                                + (place.position().piece() == null
                                                || place.position().s11Simulated()
                                        ? " (simulated)"
                                        : ""))
                .number("Intended weight", 3, place -> place.position().intendedWeight())
                .number("As built", 3, place -> place.position().weight())
                .text("Remarks", place -> String.join(" ", place.position().flags()))
                .build();
    }

    static HtmlTable cuts(ArrayDesign design, AsBuilt asBuilt) {
        List<Cut> cuts = design.feed().phasingLines().stream()
                .flatMap(now -> asBuilt.intendedFeed().phasingLines().stream()
                        .filter(intended -> intended.id().equals(now.id()))
                        .map(intended -> new Cut(intended, now)))
                .toList();
        boolean printed = design.feed().artwork() != null;
        var table = HtmlTable.of(cuts)
                .text("Line", cut -> cut.now().id())
                .number(
                        printed ? "Intended track (mm)" : "Intended jacket (mm)",
                        2,
                        cut -> cut.intended().jacketLengthMm())
                .number(
                        printed ? "On the new board (mm)" : "New jacket (mm)",
                        2,
                        cut -> cut.now().jacketLengthMm())
                .number(
                        "Change (mm)",
                        2,
                        cut -> cut.now().jacketLengthMm() - cut.intended().jacketLengthMm());
        return (printed
                        ? table
                        : table.number(
                                "Cut to, with pins (mm)", 2, cut -> cut.now().cutLengthMm()))
                .build();
    }
}
