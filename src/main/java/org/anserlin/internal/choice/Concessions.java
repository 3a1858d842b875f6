package org.anserlin.internal.choice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.analysis.Requirement;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.ShopSpec;
import org.anserlin.internal.spec.Spec;

/** Says what would have to give for the goals to be met. */
final class Concessions {
    private static final List<String> ROOM = List.of("goal.size", "ground.width", "ground.length", "ground.diameter");

    private static final List<String> LAYOUT = List.of(
            "array.elements",
            "array.rows",
            "array.columns",
            "array.feed",
            "array.chain_length",
            "array.rotation",
            "array.spacing",
            "array.column_spacing",
            "element.kinds");

    private static final Map<Requirement.Figure, String> GOAL_KEYS = Map.of(
            Requirement.Figure.GAIN, "goal.gain",
            Requirement.Figure.FALL, "goal.gain",
            Requirement.Figure.SIDELOBE, "goal.sidelobe",
            Requirement.Figure.RETURN_LOSS, "goal.return_loss",
            Requirement.Figure.AXIAL_RATIO, "goal.axial_ratio");

    private final Survey survey;
    private final Finding nearest;
    private final Spec spec;

    private Concessions(Survey survey, Finding nearest) {
        this.survey = survey;
        this.nearest = nearest;
        spec = survey.request.spec();
    }

    /** Empty if no goal is missed. */
    static Optional<String> advice(Survey survey, Finding nearest) {
        if (nearest.missedRequirements().isEmpty()
                && GoalSpec.of(nearest.spec()).allows(nearest.plane())) {
            return Optional.empty();
        }
        Concessions concessions = new Concessions(survey, nearest);
        String opening = survey.layouts.all.size() == 1
                ? "This layout misses its goals. "
                : "No layout was found that meets every goal, so this is the nearest. ";
        return Optional.of(
                opening + concessions.otherLayout().map(text -> text + " ").orElse("") + concessions.lesserGoals());
    }

    /** The first that helps: more room, a free layout, or both. */
    private Optional<String> otherLayout() {
        List<String> room = ROOM.stream().filter(spec::states).toList();
        List<String> layout = LAYOUT.stream().filter(spec::states).toList();
        return Stream.of(
                        room,
                        layout,
                        Stream.concat(room.stream(), layout.stream()).toList())
                .distinct()
                .filter(keys -> !keys.isEmpty() && !nearest.missedRequirements().isEmpty())
                .flatMap(keys -> without(keys).map(other -> sentence(keys, other, keys.equals(room))).stream())
                .findFirst();
    }

    private Optional<Finding> without(List<String> keys) {
        try {
            Request aimed = GoalSpec.of(spec).gainDbic() != null
                    ? survey.request
                    : survey.request.with(Map.of("goal.gain", keptGain()));
            return new SimplestSearch(survey.of(aimed.without(keys)), false).find();
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Where no gain is stated, another layout must keep about the gain that this one has in the best of its band. */
    private String keptGain() {
        double fallDb = nearest.missedRequirements().stream()
                .filter(missed -> missed.figure() == Requirement.Figure.FALL)
                .mapToDouble(Requirement::limit)
                .findFirst()
                .orElse(nearest.fallDb());
        return Requirement.Figure.GAIN.print(nearest.gainDbic() + nearest.fallDb() - fallDb);
    }

    private String sentence(List<String> keys, Finding other, boolean forRoom) {
        Requirement missed = nearest.missedRequirements().get(0);
        boolean falls = missed.figure() == Requirement.Figure.FALL;
        String wanted =
                switch (missed.figure()) {
                    case GAIN -> missed.limitText();
                    case FALL -> keptGain() + " across the band";
                    case SIDELOBE -> "A sidelobe level of " + missed.limitText();
                    case RETURN_LOSS -> "A return loss of " + missed.limitText();
                    case AXIAL_RATIO -> "An axial ratio of " + missed.limitText();
                };
        ShopSpec.Size size = GoalSpec.of(spec).size();
        String have = !forRoom ? nearest.layout().title() : size != null ? size.title() : sizeOf(nearest);
        return wanted + (forRoom ? " needs about " : " needs ")
                + (forRoom
                        ? sizeOf(other) + " (" + other.layout().title() + ")"
                        : other.layout().title() + " (" + sizeOf(other) + ")")
                + "; " + have + " gives "
                + (falls ? Requirement.Figure.GAIN.print(nearest.gainDbic()) : missed.reached(nearest.points()))
                + ". For that, remove " + String.join(" and remove ", keys)
                + (GoalSpec.of(spec).gainDbic() == null ? " and set goal.gain = \"" + keptGain() + "\"." : ".");
    }

    private String lesserGoals() {
        Stream<String> goals = nearest.missedRequirements().stream()
                .map(missed -> GOAL_KEYS.get(missed.figure()) + " = \""
                        + (missed.figure() == Requirement.Figure.FALL
                                ? Requirement.Figure.GAIN.print(nearest.gainDbic())
                                : missed.reached(nearest.points()))
                        + "\"");
        Stream<String> size = GoalSpec.of(spec).allows(nearest.plane())
                ? Stream.empty()
                : Stream.of("goal.size = \"" + sizeOf(nearest) + "\"");
        return Stream.concat(goals, size).collect(Collectors.joining(" and set ", "To accept this design, set ", "."));
    }

    private static String sizeOf(Finding finding) {
        return ShopSpec.Size.of(finding.plane().alongXMm(), finding.plane().alongYMm())
                .title();
    }
}
