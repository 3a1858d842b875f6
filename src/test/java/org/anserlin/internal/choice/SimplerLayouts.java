package org.anserlin.internal.choice;

import java.util.List;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.units.Decimals;

/** The exhaustive search that the choice of layout is checked against. */
public final class SimplerLayouts {
    private SimplerLayouts() {}

    /** If the chosen one misses a goal, layouts as simple as it is count too. */
    public static List<String> thatMeet(Request request, LayoutChoice.Rival chosen, ResultCache cache) {
        Survey survey = new Chooser(Progress.SILENT, cache).survey(request);
        int most = chosen.parts() - (chosen.misses().isEmpty() ? 1 : 0);
        List<Layout> simpler = survey.layouts.all.stream()
                .filter(layout -> survey.layouts.parts(layout) <= most)
                .toList();
        List<Finding> solved = simpler.stream()
                .flatMap(layout -> survey.solve(layout).stream())
                .toList();
        System.out.println("  solved " + solved.size() + " of " + simpler.size()
                + " simpler layouts; the nearest has a margin of "
                + Decimals.fixed(
                        solved.stream().mapToDouble(Finding::marginDb).max().orElse(-99), 2) + " dB");
        return solved.stream()
                .filter(finding -> finding.misses().isEmpty() && finding.parts() <= most)
                .map(finding -> survey.keys(finding.layout()) + " meets the goals with " + finding.parts() + " parts")
                .toList();
    }
}
