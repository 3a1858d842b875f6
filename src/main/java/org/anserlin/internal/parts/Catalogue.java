package org.anserlin.internal.parts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.anserlin.internal.settings.TomlSettings;
import org.anserlin.internal.text.TextFile;

/** The parts that a design may name: the built-in ones, and those of the user's part files. Immutable. */
public final class Catalogue {
    private static final Catalogue BUILT_IN = new Catalogue(Map.of()).with(packed(), "catalogue.toml");

    private final Map<String, List<Part>> partsByTable;

    private Catalogue(Map<String, List<Part>> partsByTable) {
        this.partsByTable = partsByTable;
    }

    public static Catalogue builtIn() {
        return BUILT_IN;
    }

    /** With a part file's new parts added, and its figures in place of those of parts with the same name. */
    public Catalogue with(Path partFile) {
        return with(TextFile.readWords(partFile, TomlSettings.MOST_BYTES), partFile.toString());
    }

    public Catalogue with(String toml, String sourceName) {
        return PartFile.addTo(this, toml, sourceName);
    }

    /** By name or alias, whatever the letter case and punctuation. */
    public <T> Optional<T> find(PartKind<T> kind, String name) {
        return entry(kind, name).map(kind.maker());
    }

    public List<Part> parts(PartKind<?> kind) {
        return partsByTable.getOrDefault(kind.table(), List.of());
    }

    public List<String> names(PartKind<?> kind) {
        return parts(kind).stream().map(Part::name).toList();
    }

    /** Of every part that has any buying data. */
    public List<Price> prices() {
        return PartKind.ALL.stream()
                .flatMap(kind -> parts(kind).stream())
                .map(part -> new Price(
                        part.name(),
                        part.find(PartKeys.PRICE),
                        part.find(PartKeys.SUPPLIER),
                        part.find(PartKeys.PART_NUMBER)))
                .filter(price -> !price.equals(new Price(price.part(), null, null, null)))
                .toList();
    }

    Optional<Part> entry(PartKind<?> kind, String name) {
        return parts(kind).stream().filter(part -> part.answersTo(name)).findFirst();
    }

    Catalogue plus(PartKind<?> kind, Part part) {
        List<Part> parts = new ArrayList<>(parts(kind));
        int at = names(kind).indexOf(part.name());
        if (at < 0) {
            parts.add(part);
        } else {
            parts.set(at, part);
        }
        Map<String, List<Part>> changed = new HashMap<>(partsByTable);
        changed.put(kind.table(), List.copyOf(parts));
        return new Catalogue(changed);
    }

    private static String packed() {
        try (InputStream in = Catalogue.class.getResourceAsStream("/org/anserlin/parts/catalogue.toml")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
