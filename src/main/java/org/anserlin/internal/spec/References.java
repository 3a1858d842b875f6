package org.anserlin.internal.spec;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.parts.Catalogue;
import org.anserlin.internal.parts.PartKind;
import org.anserlin.internal.parts.Price;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.settings.ValueTypes;
import org.anserlin.internal.units.ValueException;

/** What a design file refers to by name: other files, and parts. */
final class References {
    private final Settings given;
    private final DesignFolder folder;
    private Catalogue catalogue = Catalogue.builtIn();
    private boolean allPartsRead = true;

    References(Settings given, DesignFolder folder) {
        this.given = given;
        this.folder = folder;
        for (String name : given.or(SpecKeys.PARTS, List.of())) {
            Optional<Catalogue> extended = file(SpecKeys.PARTS, name, catalogue::with);
            allPartsRead &= extended.isPresent();
            catalogue = extended.orElse(catalogue);
        }
    }

    /** Reads a file that a key names; its problems join the design file's. */
    <T> Optional<T> file(Key<?> key, String name, Function<Path, T> reader) {
        if (!folder.mayRead().test(name)) {
            given.reject(
                    key,
                    "names a file, and the designer reads only those that its own design file names.",
                    "Write this key into the file that you give to anserlin serve. Or remove " + key.path() + ".");
            return Optional.empty();
        }
        try {
            Path path = folder.path().resolve(name.replace('\\', '/'));
            if (Files.isRegularFile(path)) {
                return Optional.of(reader.apply(path));
            }
            given.reject(
                    key,
                    "names no file: " + Spelling.oneLine(path.toString()) + " is not there.",
                    "Give its path from the design file's folder, or remove " + key.path() + ".");
        } catch (InvalidPathException e) {
            given.reject(key, "is not a path that this system can open.", "Rename the file.");
        } catch (ValueException e) {
            given.reject(key, e.reason(), e.fix());
        } catch (InputException e) {
            given.include(key, e.problems());
        }
        return Optional.empty();
    }

    boolean exists(String name) {
        try {
            return folder.mayRead().test(name) && Files.exists(folder.path().resolve(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The part that a key names, if it is given and known. */
    <T> Optional<T> named(PartKind<T> kind, Key<String> key) {
        String name = given.get(key);
        Optional<T> part = name == null ? Optional.empty() : catalogue.find(kind, name);
        if (name != null && part.isEmpty() && allPartsRead) {
            List<String> known = catalogue.names(kind);
            given.reject(
                    key,
                    "is not a " + kind.table() + " of the catalogue.",
                    ValueTypes.suggestion(name, known) + "Choose from " + String.join(", ", known)
                            + ", or describe yours in a part file. "
                            + Spelling.closest(name, known)
                                    .map(near -> "For example, set " + key.path() + " = " + Spelling.quoted(near) + ".")
                                    .orElse("Or remove " + key.path() + "."));
        }
        return part;
    }

    <T> T part(PartKind<T> kind, Key<String> key, String usualName) {
        return named(kind, key).orElseGet(() -> usual(kind, usualName));
    }

    <T> T usual(PartKind<T> kind, String name) {
        return catalogue.find(kind, name).orElseThrow();
    }

    Catalogue catalogue() {
        return catalogue;
    }

    List<Price> prices() {
        return catalogue.prices();
    }
}
