package org.anserlin.internal.diagnostics;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with the user's input.
 *
 * @param place where it stands, such as {@code array.toml:9}; null while only the key is known
 * @param key the design-file key to blame, such as {@code array.efficiency}, from which the command line finds the place
 * @param cause what is wrong, as a sentence that starts in lower case
 * @param fix what to do about it, as a sentence
 */
public record Problem(@Nullable String place, @Nullable String key, String cause, String fix) {

    public static Problem at(String place, String cause, String fix) {
        return new Problem(place, null, cause, fix);
    }

    /** For steps that know the request but not the file it came from. */
    public static Problem ofKey(String key, String cause, String fix) {
        return new Problem(null, key, cause, fix);
    }

    public Problem placedAt(String newPlace) {
        return new Problem(newPlace, key, cause, fix);
    }

    public String message() {
        String where = place != null ? place : key;
        return (where == null ? "" : where + ": ") + cause + "\n" + fix;
    }
}
