package org.anserlin.internal.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.anserlin.internal.analysis.BandPoint;
import org.anserlin.internal.bom.BuildFigures;
import org.anserlin.internal.design.LayoutChoice;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.spec.GoalSpec;

/** Picks the layouts that are worth showing beside the chosen one. */
final class Rivals {
    private static final int SIMPLER = 2;
    private static final int OTHERS = 2;

    /** The search for each of those is kept short. */
    private static final int SKETCHES = 3;

    private Rivals() {}

    /** Simpler ones that come nearest, and the next that also serve. No two are wired alike. */
    static List<LayoutChoice.Rival> of(Survey survey, Finding chosen) {
        List<Finding> shown = new ArrayList<>(List.of(chosen));
        Predicate<Layout> isNew = layout -> !survey.isCostly(layout)
                && shown.stream().noneMatch(each -> each.layout().isWiredLike(layout));
        boolean byGoal =
                GoalSpec.of(chosen.spec()).gainDbic() != null && chosen.misses().isEmpty();
        Comparator<Finding> merit =
                Comparator.comparingDouble(byGoal ? Finding::marginDb : new BestSearch(survey)::meritDb);
        for (int i = 0; i < SIMPLER; i++) {
            survey.findings().stream()
                    .filter(finding -> finding.parts() < chosen.parts() && isNew.test(finding.layout()))
                    .max(merit)
                    .or(() -> strongestSimpler(survey, chosen, isNew))
                    .ifPresent(shown::add);
        }
        for (int i = 0; i < OTHERS; i++) {
            List<Layout> others = survey.layouts.all.stream()
                    .filter(layout -> survey.layouts.parts(layout) >= chosen.parts() && isNew.test(layout))
                    .toList();
            Optional<Finding> serving =
                    byGoal ? new SimplestSearch(survey, false, SKETCHES).among(others) : Optional.empty();
            serving.or(() -> survey.findings().stream()
                            .filter(finding -> isNew.test(finding.layout()))
                            .max(merit))
                    .ifPresent(shown::add);
        }
        return shown.stream()
                .sorted(Comparator.comparingInt(Finding::parts))
                .flatMap(finding -> rival(survey, finding, finding.equals(chosen)).stream())
                .toList();
    }

    private static Optional<Finding> strongestSimpler(Survey survey, Finding chosen, Predicate<Layout> isNew) {
        return survey.layouts.all.stream()
                .takeWhile(layout -> survey.layouts.parts(layout) < chosen.parts())
                .filter(layout -> !survey.knows(layout) && isNew.test(layout))
                .max(Comparator.comparingDouble(
                        layout -> survey.forecast(layout).gainDbic()))
                .flatMap(survey::sketch);
    }

    /** Empty for a sketch whose parts turn out not to fit. */
    private static Optional<LayoutChoice.Rival> rival(Survey survey, Finding finding, boolean chosen) {
        try {
            return Optional.of(new LayoutChoice.Rival(
                    finding.layout().title(),
                    survey.keys(finding.layout()),
                    chosen,
                    finding.solved(),
                    finding.gainDbic(),
                    BandPoint.gainsDbic(finding.points()).getMax(),
                    finding.plane().alongXMm(),
                    finding.plane().alongYMm(),
                    Math.rint(BuildFigures.of(finding.design().get()).massG()),
                    finding.parts(),
                    finding.kinds(),
                    finding.yieldFraction().getAsDouble(),
                    finding.misses()));
        } catch (InputException unbuildable) {
            return Optional.empty();
        }
    }
}
