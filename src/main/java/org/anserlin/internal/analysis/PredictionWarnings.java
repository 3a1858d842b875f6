package org.anserlin.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.feed.PowerRatings;
import org.anserlin.internal.spec.ArraySpec;
import org.anserlin.internal.spec.InterconnectSpec;
import org.anserlin.internal.spec.Spacings;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;

/** The warnings that follow from an analysis, and so hold only as long as it does. */
public final class PredictionWarnings {
    private static final String FLANK = "The flank of a grating lobe";
    private static final String STORED = "These predictions were stored by an earlier release";

    /** A design keeps its warnings as sentences, so these are known by how they start. */
    private static final Pattern OPENINGS = Pattern.compile(
            String.join("|", FLANK, STORED, YieldAdvice.OPENING, BandMisses.OPENING, "With \\S+ W at the input, "));

    private PredictionWarnings() {}

    public static List<String> of(Spec spec, Analysis analysis) {
        return Stream.concat(
                        Stream.of(
                                        BandMisses.warning(spec, analysis.inBand()),
                                        flank(spec, analysis.predicted()),
                                        YieldAdvice.warning(spec, analysis))
                                .flatMap(Optional::stream),
                        PowerRatings.warnings(spec, Verdicts.byId(analysis.loadShares())).stream())
                .toList();
    }

    /** A design's warnings, with those of a new analysis in place of its old one's. */
    public static List<String> renewed(List<String> warnings, Spec spec, Analysis analysis) {
        return Stream.concat(
                        warnings.stream()
                                .filter(warning -> !OPENINGS.matcher(warning).lookingAt()),
                        of(spec, analysis).stream())
                .toList();
    }

    /** The first release took the highest lobe for the beam. That matters where a beam can turn away, or has a rival. */
    public static List<String> ofStored(Spec spec, Analysis analysis) {
        ArraySpec array = spec.array();
        boolean doubtful = array.feed() == ArraySpec.FeedKind.END
                || spec.interconnect().kind() == InterconnectSpec.Kind.PRINTED
                || Spacings.hasGratingLobe(array.spacingMm() / spec.wavelengthMm(), array.steerDeg());
        return analysis.loadShares().isEmpty() && array.elements() > 1 && doubtful
                ? List.of(
                        STORED
                                + ", which took the highest lobe for the beam, wherever it pointed. The gain and the yield"
                                + " may be too high. Build the design file again, into another folder, for those of the wanted beam.")
                : List.of();
    }

    /** A lobe whose peak is below the horizon still shows if the beam is broad. */
    private static Optional<String> flank(Spec spec, Predicted predicted) {
        ArraySpec array = spec.array();
        double spacing = array.spacingMm() / spec.wavelengthMm();
        Double sidelobeDb = predicted.sidelobeDb();
        if (sidelobeDb == null
                || sidelobeDb <= Verdicts.MOST_SIDELOBE_DB
                || array.steerDeg() == 0
                || Verdicts.isShapedByHand(spec)
                || Spacings.hasGratingLobe(spacing, array.steerDeg())
                || !Spacings.hasGratingLobe(spacing / (1 - 1.0 / array.rows()), array.steerDeg())) {
            return Optional.empty();
        }
        return Optional.of(FLANK + " rises above the horizon, on the side away from the beam, and the sidelobes reach "
                + Decimals.fixed(sidelobeDb, 1)
                + " dB. More elements narrow it. To be rid of it, set array.steer = 0 and tilt the array.");
    }
}
