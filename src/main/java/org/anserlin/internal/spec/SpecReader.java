package org.anserlin.internal.spec;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Mistakes;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.settings.TomlSettings;
import org.anserlin.internal.units.Waves;

/** Reads design files. All mistakes in one are thrown together, as an {@code InputException}. */
public final class SpecReader {
    /** Every key of a design file, in the manual's order. */
    public static final List<Key<?>> KEYS = Stream.concat(SpecKeys.KEYS.all().stream(), ShopKeys.KEYS.all().stream())
            .toList();

    /** Stands in for a faulty frequency while the other mistakes are sought. */
    private static final double ANY_FREQUENCY_HZ = 2.2e9;

    /** A problem that is blamed on a key that was not given is placed at the key that took its part. */
    private static final Map<Key<?>, List<Key<?>>> STAND_INS = Map.of(
            SpecKeys.FREQUENCY,
            List.of(SpecKeys.BAND),
            SpecKeys.ELEMENTS,
            List.of(SpecKeys.ROWS, SpecKeys.COLUMNS),
            SpecKeys.RATIOS,
            List.of(SpecKeys.RATIO, SpecKeys.INNER_RADIUS),
            SpecKeys.RATIO,
            List.of(SpecKeys.RATIOS, SpecKeys.INNER_RADIUS),
            SpecKeys.TAPER,
            List.of(SpecKeys.WEIGHTS, SpecKeys.SIDELOBE));

    private SpecReader() {}

    public static Spec read(Path file) {
        return request(file, List.of()).spec();
    }

    /** Files that the text names are sought from the working folder. */
    public static Spec parse(String toml, String sourceName) {
        return request(toml, sourceName, List.of()).spec();
    }

    /** As {@link #request(Path, List)}, for text whose files are sought from the working folder. */
    public static Request request(String toml, String sourceName, List<Setting> overrides) {
        Mistakes mistakes = new Mistakes();
        List<Setting> settings = overridden(TomlSettings.parse(toml, sourceName, mistakes), overrides);
        return request(settings, sourceName, DesignFolder.WORKING, mistakes);
    }

    /** The overrides take the place of the file's settings of the same keys. */
    public static Request request(Path file, List<Setting> overrides) {
        Mistakes mistakes = new Mistakes();
        DesignFolder folder = DesignFolder.of(file, name -> true);
        return request(overridden(TomlSettings.read(file, mistakes), overrides), file.toString(), folder, mistakes);
    }

    /** For text that may not be free to name any file. */
    public static Request request(String toml, String sourceName, DesignFolder folder) {
        Mistakes mistakes = new Mistakes();
        return request(TomlSettings.parse(toml, sourceName, mistakes), sourceName, folder, mistakes);
    }

    /** For settings that come from no file, such as options. */
    public static Request request(List<Setting> settings, String sourceName) {
        return request(settings, sourceName, DesignFolder.WORKING, new Mistakes());
    }

    private static Request request(List<Setting> settings, String source, DesignFolder folder, Mistakes mistakes) {
        Settings given = new Settings(Shorthands.expanded(settings), KEYS, OtherWords.GLOSSARY, mistakes);
        if (given.lacks(SpecKeys.FREQUENCY) && given.lacks(SpecKeys.BAND)) {
            mistakes.add(
                    0,
                    Problem.at(
                            source,
                            "frequency is missing.",
                            "Add it, or band, at the top. For example, set frequency = \"2.2 GHz\"."));
        }
        NeedTables needs = new NeedTables(given);
        List<Key<?>> unstated = OpenCount.standIn(given, needs.band != null, source, mistakes);
        if (needs.frequencyHz != null) {
            given.measureBy(Waves.wavelengthMm(needs.frequencyHz));
        }
        References sources = new References(given, folder);
        ShopProfiles.apply(given, sources);
        // Reading a value checks it, even where nothing below asks for it.
        KEYS.forEach(given::get);
        Spec spec = spec(given, needs, sources, stem(source), unstated);
        ShopFit.check(given, spec);
        mistakes.throwIfAny();
        return new Request(
                spec,
                source,
                places(given, unstated),
                change -> request(change.apply(settings), source, folder, new Mistakes()));
    }

    static List<Setting> overridden(List<Setting> given, List<Setting> overrides) {
        // A shorthand is overridden both by its own key and by those that it stands for.
        List<Setting> winners = Shorthands.expanded(overrides);
        return Stream.concat(
                        without(Shorthands.expanded(without(given, overrides)), winners).stream(), winners.stream())
                .toList();
    }

    private static List<Setting> without(List<Setting> settings, List<Setting> others) {
        return settings.stream()
                .filter(setting ->
                        others.stream().noneMatch(other -> other.spelling().equals(setting.spelling())))
                .toList();
    }

    private static Spec spec(
            Settings given, NeedTables needs, References sources, String usualName, List<Key<?>> unstated) {
        double frequencyHz = Objects.requireNonNullElse(needs.frequencyHz, ANY_FREQUENCY_HZ);
        BandDefaults band = BandDefaults.of(frequencyHz);
        InterconnectTable lines = new InterconnectTable(given, sources);
        ArraySpec array = ArrayTables.array(given, Waves.wavelengthMm(frequencyHz));
        TaperSpec taper = ArrayTables.taper(given);
        InterconnectSpec interconnect = lines.read(array, taper, Waves.wavelengthMm(frequencyHz));
        String name = given.or(SpecKeys.NAME, "");
        return new Spec(
                name.isBlank() ? usualName : name,
                frequencyHz,
                needs.band,
                needs.goal(),
                given.or(SpecKeys.POLARIZATION, Polarization.RHCP),
                lines.impedanceOhm(),
                given.get(SpecKeys.INPUT_POWER),
                array,
                taper,
                ElementTable.read(given, sources, band, frequencyHz),
                interconnect,
                GroundTable.read(given, sources, interconnect, frequencyHz),
                ShopKeys.shop(given, band, interconnect.laminate()),
                ShopKeys.drawings(given),
                ShopKeys.budget(given),
                sources.prices(),
                KEYS.stream()
                        .filter(key -> given.has(key) && !unstated.contains(key))
                        .map(Key::path)
                        .toList());
    }

    private static Map<String, String> places(Settings given, List<Key<?>> unstated) {
        Map<String, String> places = new HashMap<>();
        for (Key<?> key : KEYS) {
            Stream.concat(Stream.of(key), STAND_INS.getOrDefault(key, List.of()).stream())
                    .filter(each -> given.has(each) && !unstated.contains(each))
                    .findFirst()
                    .ifPresent(
                            found -> places.put(key.path(), given.setting(found).place()));
        }
        return Map.copyOf(places);
    }

    private static String stem(String source) {
        String stem = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1)
                .replaceFirst("(?i)(\\.toml)?(\\.txt)?$", "");
        return stem.isBlank() ? "array" : stem;
    }
}
