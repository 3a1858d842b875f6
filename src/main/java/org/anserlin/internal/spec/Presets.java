package org.anserlin.internal.spec;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.anserlin.internal.diagnostics.Spelling;

/** Design files for named uses, to start from. Each is a template whose first line says what it is for. */
public final class Presets {
    private static final List<String> NAMES = List.of("hrpt", "qo-100", "s-band", "rfid", "fpv", "gnss-l1");

    private Presets() {}

    public static List<String> names() {
        return NAMES;
    }

    /** The name as we spell it, if it is a preset's. */
    public static Optional<String> find(String typed) {
        return NAMES.stream()
                .filter(name -> Spelling.fold(name).equals(Spelling.fold(typed)))
                .findFirst();
    }

    public static String summary(String name) {
        return text(name).lines().findFirst().orElseThrow().substring("# ".length());
    }

    /** Of one of {@link #names}. */
    public static String text(String name) {
        String resource = "/org/anserlin/templates/presets/" + find(name).orElseThrow() + ".toml";
        try (InputStream in = Objects.requireNonNull(Presets.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
