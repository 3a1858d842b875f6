package org.anserlin.internal.export.report;

import java.util.List;
import java.util.Optional;
import org.anserlin.internal.analysis.Predicted;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a prediction, as the report names and prints it.
 *
 * @param unit with any space that stands before it
 * @param absent what to say where a prediction has no value; empty to leave the figure out
 */
record FigureOfMerit(String id, String name, Reading reading, int places, String unit, String absent) {
    private static final List<FigureOfMerit> HEADLINE = List.of(
            new FigureOfMerit("gain", "Realised gain", Predicted::gainDbic, 1, " dBic", ""),
            new FigureOfMerit("beamwidth", "Beamwidth", Predicted::beamwidthDeg, 1, "°", ""),
            new FigureOfMerit("beamwidth-across", "Beamwidth across", Predicted::beamwidthAcrossDeg, 1, "°", ""),
            new FigureOfMerit("pointing", "Pointing", Predicted::pointingDeg, 1, "°", ""),
            new FigureOfMerit("pointing-x", "Pointing toward +x", Predicted::pointingXDeg, 1, "°", ""),
            new FigureOfMerit("sidelobe", "Highest sidelobe", Predicted::sidelobeDb, 1, " dB", "none"),
            new FigureOfMerit("axial-ratio", "Axial ratio", Predicted::axialRatioDb, 2, " dB", ""),
            new FigureOfMerit("front-to-back", "Front to back", Predicted::frontToBackDb, 1, " dB", ""),
            share("aperture-efficiency", "Aperture efficiency", Predicted::apertureEfficiency),
            new FigureOfMerit("return-loss", "Return loss", Predicted::returnLossDb, 1, " dB", ""),
            share("radiated", "Radiated", Predicted::radiatedFraction),
            share("loads", "In the loads", Predicted::loadFraction));

    /** A value that a prediction may lack. */
    interface Reading {
        @Nullable
        Double of(Predicted at);
    }

    private static FigureOfMerit share(String id, String name, Reading fraction) {
        Reading percent = at ->
                Optional.ofNullable(fraction.of(at)).map(known -> 100 * known).orElse(null);
        return new FigureOfMerit(id, name, percent, 1, " %", "");
    }

    String text(Predicted at) {
        Double value = reading.of(at);
        return value == null ? absent : HtmlTable.figure(value, places) + unit;
    }

    /** Those that a prediction has. One on an infinite ground, or from an older design.json, lacks some. */
    static List<FigureOfMerit> of(Predicted at) {
        return HEADLINE.stream().filter(figure -> !figure.text(at).isEmpty()).toList();
    }

    /** Every figure of two predictions, side by side. */
    static HtmlTable compare(String firstTitle, Predicted first, String secondTitle, Predicted second) {
        return HtmlTable.of(of(first))
                .text("Simulated", FigureOfMerit::name)
                .column(firstTitle, true, figure -> figure.text(first))
                .column(secondTitle, true, figure -> figure.text(second))
                .build();
    }

    static String percent(double fraction) {
        return HtmlTable.figure(100 * fraction, 1) + " %";
    }
}
