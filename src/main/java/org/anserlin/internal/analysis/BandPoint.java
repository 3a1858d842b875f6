package org.anserlin.internal.analysis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures that goals are judged by, at one frequency.
 *
 * @param gainDbic in the wanted direction, so that a beam that has turned away counts as lost
 * @param axialRatioDb likewise
 * @param sidelobeDb anywhere in front, relative to the beam; null when the pattern has none, or no goal limits them
 */
public record BandPoint(
        double frequencyHz,
        double gainDbic,
        double axialRatioDb,
        double returnLossDb,
        @Nullable Double sidelobeDb) {
    public static DoubleSummaryStatistics gainsDbic(List<BandPoint> points) {
        return points.stream().mapToDouble(BandPoint::gainDbic).summaryStatistics();
    }
}
