package org.anserlin.internal.export;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A package's files, held in memory until all are made, so that a failure writes nothing. Thread-safe. */
public final class PackageFiles {
    private static final Pattern PLAIN_PATH = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");
    private static final int LONGEST_STEM = 60;

    private final SortedMap<String, byte[]> contents = new ConcurrentSkipListMap<>();
    private final Map<Class<?>, Object> models = new ConcurrentHashMap<>();

    /** A user's name for a design as a file name that is safe on every system, and cannot leave its folder. */
    public static String fileStem(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w-]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^-+|-+$", "");
        return stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches() ? "array" : stem;
    }

    /** Adds a file under a relative path with forward slashes. */
    public void add(String path, byte[] content) {
        if (!PLAIN_PATH.matcher(path).matches()) {
            throw new IllegalArgumentException("not a plain relative path: " + path);
        }
        if (contents.putIfAbsent(path, content) != null) {
            throw new IllegalStateException("written twice: " + path);
        }
    }

    /** Adds a text file in UTF-8. */
    public void add(String path, String text) {
        add(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A costly model that several formats are written from, made once for this package. */
    public <T> T shared(Class<T> type, Supplier<T> make) {
        return type.cast(models.computeIfAbsent(type, absent -> make.get()));
    }

    public SortedMap<String, byte[]> contents() {
        return Collections.unmodifiableSortedMap(contents);
    }
}
