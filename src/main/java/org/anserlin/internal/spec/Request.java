package org.anserlin.internal.spec;

import java.util.Map;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;

/**
 * A spec that remembers where each of its keys was given.
 *
 * @param source the design file's name
 * @param places such as {@code array.toml:9}, by key
 */
public record Request(Spec spec, String source, Map<String, String> places) {

    /** The same problems, each that had only a key now with the place of that key. */
    public InputException located(InputException refusal) {
        return new InputException(refusal.problems().stream().map(this::located).toList());
    }

    private Problem located(Problem problem) {
        String key = problem.key();
        if (problem.place() != null || key == null) {
            return problem;
        }
        return problem.placedAt(places.getOrDefault(key, source + " (" + key + ")"));
    }
}
