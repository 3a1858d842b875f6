package org.anserlin.internal.spec;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Where the files that a design names are sought.
 *
 * @param mayRead is asked about each name, as it was written, before the disk is touched
 */
public record DesignFolder(Path path, Predicate<String> mayRead) {
    static final DesignFolder WORKING = new DesignFolder(Path.of(""), name -> true);

    /** The folder of this design file. */
    public static DesignFolder of(Path file, Predicate<String> mayRead) {
        return new DesignFolder(Objects.requireNonNullElse(file.getParent(), WORKING.path), mayRead);
    }
}
