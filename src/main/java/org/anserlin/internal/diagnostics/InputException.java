package org.anserlin.internal.diagnostics;

import java.util.List;
import java.util.stream.Collectors;

/** The input is wrong or cannot be realised. The command line exits with status 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(Problem problem) {
        this(List.of(problem));
    }

    public List<Problem> problems() {
        return problems;
    }
}
