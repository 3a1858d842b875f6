package org.anserlin;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.choice.Chooser;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.measurement.FileKind;
import org.anserlin.internal.packaging.Formats;
import org.anserlin.internal.packaging.PackageWriter;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.SpecReader;

/**
 * A solved antenna array, from which every file of a package can be made. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Design design = Design.builder().set("band", "1698-1707 MHz").set("goal.gain", "14 dBic").build();
 * design.write(Path.of("out"), "dxf", "pdf");
 * }</pre>
 *
 * <p>Wrong input throws {@link DesignException}, and a failure to write {@link UncheckedIOException}.
 */
public final class Design {
    private static final String TEXT_SOURCE = "design";

    private final org.anserlin.internal.design.ArrayDesign solved;

    private Design(org.anserlin.internal.design.ArrayDesign solved) {
        this.solved = solved;
    }

    /** Starts from no keys: {@code frequency} or {@code band} must be set. */
    public static Builder builder() {
        return fromToml("");
    }

    /** Starts from a design file, which {@link Builder#build} reads. */
    public static Builder fromFile(Path designFile) {
        return new Builder(
                overrides -> FileKind.DESIGN_FILE.read(designFile, () -> SpecReader.request(designFile, overrides)));
    }

    /** Starts from the text of a design file. Files that it names are sought from the working folder. */
    public static Builder fromToml(String text) {
        return new Builder(overrides -> SpecReader.request(text, TEXT_SOURCE, overrides));
    }

    /** Opens a package's {@code design.json}, without solving. */
    public static Design open(Path designJson) {
        return refusing(() -> new Design(FileKind.STORED_DESIGN.read(designJson, () -> DesignJson.read(designJson))));
    }

    /** The names that {@link #files} and {@link #write} take, such as {@code dxf}. */
    public static List<String> formats() {
        return Formats.names();
    }

    /** The text of {@code design.json}: everything decided. */
    public String json() {
        return DesignJson.write(solved);
    }

    /**
     * A number of {@code design.json}; empty where there is none.
     *
     * @param pointer a JSON Pointer, such as {@code /predicted/gain_dbic} or {@code /elements/0/outer_radius_mm}
     * @throws IllegalArgumentException if the pointer does not start with a slash
     */
    public OptionalDouble number(String pointer) {
        try {
            JsonNode value = Json.MAPPER.readTree(json()).at(pointer);
            return value.isNumber() ? OptionalDouble.of(value.doubleValue()) : OptionalDouble.empty();
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("design.json does not read back", e);
        }
    }

    /** Each requirement that the simulation misses, with its figures; empty when all are met. */
    public List<String> unmetRequirements() {
        return solved.verdicts().stream()
                .filter(verdict -> !verdict.met())
                .map(verdict ->
                        verdict.requirement() + ": " + verdict.predicted() + ", wanted " + verdict.markedWanted())
                .toList();
    }

    /** Sentences that the user should read before building. */
    public List<String> warnings() {
        return List.copyOf(solved.warnings());
    }

    /** {@code design.json} and the files of these formats (of all, if none is named), by their paths in a package. */
    public SortedMap<String, byte[]> files(String... formats) {
        return refusing(() -> Formats.make(solved, Formats.named(List.of(formats)), Templates.BUILT_IN)
                .contents());
    }

    /**
     * Puts {@link #files} in a folder, all or none. A file that the user has edited is never overwritten.
     *
     * @return sentences on what became of the user's own files; usually none
     */
    public List<String> write(Path folder, String... formats) {
        return refusing(() -> PackageWriter.into(folder)
                .write(
                        Formats.make(solved, Formats.named(List.of(formats)), Templates.BUILT_IN),
                        formats.length == 0 ? List.of() : List.of(PackageWriter.Option.SOME_FORMATS)));
    }

    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw new DesignException(refusal);
        }
    }

    /** The requirements. Nothing is checked before {@link #build}, which may be called again. Not thread-safe. */
    public static final class Builder {
        private final Function<List<Setting>, Request> reader;
        private final Map<String, Setting> overrides = new LinkedHashMap<>();
        private Consumer<String> progress = step -> {};
        private BooleanSupplier cancelled = () -> false;
        private boolean cached = true;

        private Builder(Function<List<Setting>, Request> reader) {
            this.reader = reader;
        }

        /** Gives or overrides a design-file key, as in {@code set("array.spacing", "105 mm")}. */
        public Builder set(String key, String value) {
            return override(key, Objects.requireNonNull(value));
        }

        /** For a key that takes a list, such as {@code taper.weights}. */
        public Builder set(String key, List<String> values) {
            return override(key, List.copyOf(values));
        }

        /** The listener gets a line for each step of the solve, and may be called from any thread. */
        public Builder progress(Consumer<String> listener) {
            progress = Objects.requireNonNull(listener);
            return this;
        }

        /** The solve asks this often, from any thread. Once it is true, {@link #build} throws {@link CancellationException}. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelled = Objects.requireNonNull(condition);
            return this;
        }

        /** Neither uses nor stores results in the user's cache folder. */
        public Builder noCache() {
            cached = false;
            return this;
        }

        /** Solves the array, and checks that its parts can be made. Takes seconds, on all cores. */
        public Design build() {
            Request request = refusing(() -> reader.apply(List.copyOf(overrides.values())));
            ResultCache cache = cached ? ResultCache.ofUser() : ResultCache.OFF;
            Chooser chooser = new Chooser(new Progress(event -> progress.accept(event.text()), cancelled), cache);
            try {
                return new Design(Buildability.checked(chooser.design(request)));
            } catch (InputException refusal) {
                throw new DesignException(request.located(refusal));
            }
        }

        private Builder override(String key, Object value) {
            Setting setting = Setting.ofOption(key, key, value);
            overrides.put(setting.spelling(), setting);
            return this;
        }
    }
}
