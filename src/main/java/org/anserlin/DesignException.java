package org.anserlin;

/**
 * The input is wrong or cannot be realised, or the user's own files are in the way. The message is meant for the user:
 * for each problem it names the place, the cause and the fix.
 */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DesignException(RuntimeException refusal) {
        super(refusal.getMessage(), refusal);
    }
}
