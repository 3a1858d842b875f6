package org.anserlin.internal.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;

/** Gathers problems, so that the user hears of all at once, in the order of their lines. */
public final class Mistakes {
    private static final int MOST_SHOWN = 30;

    private record Found(int line, Problem problem) {}

    private final List<Found> found = new ArrayList<>();

    public void add(Setting setting, String cause, String fix) {
        add(setting.line(), Problem.at(setting.place(), cause, fix));
    }

    /** {@code key} is the dotted path to blame: a key's own, or what was typed if that is no key. */
    public void add(Setting setting, String key, String cause, String fix) {
        add(setting.line(), new Problem(setting.place(), key, cause, fix));
    }

    public void add(int line, Problem problem) {
        found.add(new Found(line, problem));
    }

    public void throwIfAny() {
        if (found.isEmpty()) {
            return;
        }
        List<Problem> problems = new ArrayList<>(found.stream()
                .sorted(Comparator.comparingInt(Found::line))
                .map(Found::problem)
                .limit(MOST_SHOWN)
                .toList());
        if (found.size() > MOST_SHOWN) {
            problems.add(new Problem(
                    null, null, (found.size() - MOST_SHOWN) + " more mistakes are not shown.", "Mend these first."));
        }
        throw new InputException(problems);
    }
}
