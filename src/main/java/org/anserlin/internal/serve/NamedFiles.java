package org.anserlin.internal.serve;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.edit.DesignText;
import org.anserlin.internal.spec.DesignFolder;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;

/**
 * The other files that a design from the page may name: its part files, shop profile and measured curve. They are those
 * that the design file on the disk names, so the page can never add one.
 *
 * @param file the design file, which gives their folder
 */
record NamedFiles(Path file, Set<String> names) {
    /** {@code text} must be the user's own, from the disk. */
    static NamedFiles in(Path file, String text) {
        return new NamedFiles(file, askedFor(file, text, name -> true));
    }

    /** What mistakes call the text. */
    String source() {
        return String.valueOf(file.getFileName());
    }

    /** The only way from the page's text to a request. */
    Request request(DesignText design) {
        return SpecReader.request(design.text(), source(), DesignFolder.of(file, names::contains));
    }

    /** Before a save, since what is on the disk will be trusted by the next run. */
    void requireNoOthers(DesignText design) {
        for (String name : askedFor(file, design.text(), names::contains)) {
            if (!names.contains(name)) {
                throw new InputException(Problem.at(
                        source(),
                        Spelling.quoted(name) + " would name another file, which the page may not do.",
                        "Remove it here. If you want it, write it into the file with an editor."));
            }
        }
    }

    private static Set<String> askedFor(Path file, String text, Predicate<String> mayRead) {
        Set<String> asked = new TreeSet<>();
        try {
            SpecReader.request(text, file.toString(), DesignFolder.of(file, name -> {
                asked.add(name);
                return mayRead.test(name);
            }));
            return asked;
        } catch (InputException mistakesThatThePageWillShow) {
            return asked;
        }
    }
}
