package org.anserlin.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.analysis.SweepPoint;
import org.anserlin.internal.bom.BuildFigures;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.Fixes;
import org.anserlin.internal.tools.RandomNeeds;
import org.junit.jupiter.api.Test;

class ChooserTest {
    private static final ResultCache CACHE = ResultCache.OFF.remembering();
    private static final String BAND = "band = '2170-2230 MHz'\n";
    private static final Request NEED = request(BAND + "goal.gain = '12.5 dBic'");
    private static final ArrayDesign CHOSEN = design(NEED);

    @Test
    void meetsTheGoalAtBothEdgesAndBetweenThem() {
        List<BandPoint> points = CHOSEN.analysis().inBand();

        assertThat(CHOSEN.verdicts()).allMatch(Analysis.Verdict::met);
        assertThat(points)
                .extracting(BandPoint::frequencyHz)
                .startsWith(2170e6)
                .endsWith(2230e6)
                .contains(2200e6);
        assertThat(points).allMatch(point -> point.gainDbic() >= 12.5);
        assertThat(RandomNeeds.falselyMet(CHOSEN)).isEmpty();
    }

    @Test
    void theNextSimplerLayoutFailsInFullAtItsBestSpacing() {
        assertThat(CHOSEN.elements()).hasSize(3);
        assertThat(design(NEED.with(Map.of("array.elements", "2"))).verdicts())
                .anyMatch(verdict -> verdict.requirement().equals("Gain") && !verdict.met());
    }

    /** An end-fed beam turns with frequency, so its peak would hide what the link loses. */
    @Test
    void judgesTheGainInTheWantedDirection() {
        ArrayDesign wide = design(NEED.with(CHOSEN.choice().keys()).with(Map.of("band", "2100-2300 MHz")));
        BandPoint edge = wide.analysis().inBand().get(0);
        SweepPoint beyond = wide.analysis().sweep().stream()
                .filter(point -> point.frequencyHz() < edge.frequencyHz())
                .reduce((first, next) -> next)
                .orElseThrow();

        assertThat(edge.gainDbic()).isLessThan(beyond.predicted().gainDbic() - 1);
        assertThat(wide.verdicts().get(0).predicted()).endsWith("at 2100 MHz");
        assertThat(wide.warnings()).anyMatch(warning -> warning.contains("12.5 dBic is missed from 2100 to "));
    }

    @Test
    void theChosenKeysBuildTheSameArrayAndDesignJsonKeepsTheChoice() {
        ArrayDesign pinned = design(NEED.with(CHOSEN.choice().keys()));

        assertThat(pinned.elements()).isEqualTo(CHOSEN.elements());
        assertThat(pinned.choice()).isNull();
        assertThat(DesignJson.parse(DesignJson.write(CHOSEN), "design.json").choice())
                .isEqualTo(CHOSEN.choice());
        assertThat(CHOSEN.spec().statedKeys()).containsExactly("band", "goal.gain");
    }

    @Test
    void aRivalsEstimateHoldsWhenItIsBuilt() {
        LayoutChoice.Rival rival = CHOSEN.choice().rivals().stream()
                .filter(each -> !each.solved() && each.misses().isEmpty())
                .findFirst()
                .orElseThrow();
        ArrayDesign built = design(NEED.with(rival.keys()));

        assertThat(BandPoint.gainsDbic(built.analysis().inBand()).getMin())
                .isCloseTo(rival.leastGainDbic(), within(0.35));
        assertThat(BuildFigures.of(built).massG()).isCloseTo(rival.massG(), within(0.25 * rival.massG()));
    }

    @Test
    void saysWhatWouldHaveToGiveAndBothWaysOutWork() {
        String toml = BAND + "goal.gain = '12.5 dBic'\ngoal.size = '170 x 260 mm'";
        ArrayDesign nearest = design(request(toml));
        String advice = nearest.warnings().get(nearest.warnings().size() - 1);

        assertThat(nearest.verdicts())
                .filteredOn(verdict -> !verdict.met())
                .extracting(Analysis.Verdict::requirement)
                .containsExactly("Gain");
        assertThat(advice).containsPattern("12.5 dBic needs about \\d+ x \\d+ mm .*; 170 x 260 mm gives 11\\.\\d dBic");
        assertThat(Fixes.applied(toml, advice))
                .hasSize(2)
                .allSatisfy(
                        mended -> assertThat(design(request(mended)).verdicts()).allMatch(Analysis.Verdict::met));
    }

    @Test
    void aFrequencyAloneGivesASmallAntenna() {
        ArrayDesign design = design(request("frequency = '2.2 GHz'"));

        assertThat(design.elements()).hasSize(2);
        assertThat(design.verdicts()).allMatch(verdict -> verdict.met() && verdict.origin() == Analysis.Origin.DEFAULT);
    }

    private static Request request(String toml) {
        return SpecReader.request(toml, "need.toml", List.of());
    }

    private static ArrayDesign design(Request request) {
        return new Chooser(Progress.SILENT, CACHE).design(request);
    }
}
