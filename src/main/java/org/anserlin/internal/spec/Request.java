package org.anserlin.internal.spec;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.units.Decimals;

/**
 * A spec that remembers where each of its keys was given.
 *
 * @param source the design file's name
 * @param places such as {@code array.toml:9}, by key
 * @param reader reads the same file again, with its settings changed
 */
public record Request(
        Spec spec, String source, Map<String, String> places, Function<UnaryOperator<List<Setting>>, Request> reader) {
    /** Whether some of the layout is to be chosen. Then {@link #spec} has a stand-in for it, which is never to be built. */
    public boolean leavesLayoutOpen() {
        boolean counted =
                Stream.of(SpecKeys.ELEMENTS, SpecKeys.ROWS, SpecKeys.COLUMNS).anyMatch(key -> spec.states(key.path()));
        return (!counted || spec.statesNeeds()) && OpenCount.LISTS.stream().noneMatch(key -> spec.states(key.path()));
    }

    /** With more keys, by their paths, and values as they would be typed. */
    public Request with(Map<String, String> keys) {
        List<Setting> more = keys.entrySet().stream()
                .map(key ->
                        Setting.ofOption(source + " (" + key.getKey() + ", as chosen)", key.getKey(), key.getValue()))
                .toList();
        return reader.apply(settings -> SpecReader.overridden(settings, more));
    }

    /** With these keys left open, by their paths. */
    public Request without(Collection<String> keys) {
        Set<String> spellings = SpecReader.KEYS.stream()
                .filter(key -> keys.contains(key.path()))
                .flatMap(key -> key.spellings().stream())
                .collect(Collectors.toSet());
        return reader.apply(settings -> Shorthands.expanded(settings).stream()
                .filter(setting -> !spellings.contains(setting.spelling()))
                .toList());
    }

    /** The same problems, each that had only a key now with the place of that key. */
    public InputException located(InputException refusal) {
        return new InputException(refusal.problems().stream().map(this::located).toList());
    }

    private Problem located(Problem problem) {
        String key = problem.key();
        if (problem.place() != null || key == null) {
            return problem;
        }
        if (key.equals(SpecKeys.SPACING.path())
                && spec.omits(key)
                && Spacings.hasGratingLobe(Spacings.USUAL, spec.array().steerDeg())) {
            return located(noSpacingFits(problem));
        }
        return problem.placedAt(places.getOrDefault(key, source + " (" + key + ")"));
    }

    /** The spacing was ours, and narrowed for the steering, so it is the steering that asks too much. */
    private Problem noSpacingFits(Problem cramped) {
        int steerDeg = (int) Math.copySign(
                Spacings.widestSteerDeg(Spacings.USUAL), spec.array().steerDeg());
        return Problem.ofKey(
                SpecKeys.STEER.path(),
                "no spacing that is free of grating lobes fits these elements. At "
                        + Decimals.fixed(spec.array().spacingMm() / spec.wavelengthMm(), 2) + " wavelengths, "
                        + cramped.cause(),
                "Set array.steer = \"" + steerDeg
                        + " deg\" and tilt the array for the rest, or accept a grating lobe and set array.spacing = \""
                        + Decimals.fixed(Spacings.USUAL, 2) + " wavelengths\".");
    }
}
