package org.anserlin.internal.export.report;

import java.util.List;
import java.util.function.Function;
import org.anserlin.internal.analysis.Predicted;

/** One figure of a prediction, as the report names and prints it. */
record Figure(String name, Function<Predicted, String> text) {
    static final List<Figure> HEADLINE = List.of(
            new Figure("Realised gain", at -> Grid.figure(at.gainDbic(), 1) + " dBic"),
            new Figure("Beamwidth", at -> Grid.figure(at.beamwidthDeg(), 1) + "°"),
            new Figure("Pointing", at -> Grid.figure(at.pointingDeg(), 1) + "°"),
            new Figure("Highest sidelobe", Figure::sidelobe),
            new Figure("Axial ratio", at -> Grid.figure(at.axialRatioDb(), 2) + " dB"),
            new Figure("Return loss", at -> Grid.figure(at.returnLossDb(), 1) + " dB"),
            new Figure("Radiated", at -> percent(at.radiatedFraction())),
            new Figure("In the loads", at -> percent(at.loadFraction())));

    /** Every figure of two predictions, side by side. */
    static Grid compare(String firstTitle, Predicted first, String secondTitle, Predicted second) {
        return Grid.of(HEADLINE)
                .text("Simulated", Figure::name)
                .column(firstTitle, true, figure -> figure.text.apply(first))
                .column(secondTitle, true, figure -> figure.text.apply(second))
                .build();
    }

    static String percent(double fraction) {
        return Grid.figure(100 * fraction, 1) + " %";
    }

    private static String sidelobe(Predicted at) {
        Double levelDb = at.sidelobeDb();
        return levelDb == null ? "none" : Grid.figure(levelDb, 1) + " dB";
    }
}
