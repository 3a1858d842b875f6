package org.anserlin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.parts.PartKeys;
import org.anserlin.internal.parts.PartKind;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.testing.GeneratedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's key tables and the schemas are made from the keys that the reader uses. */
class KeyReferenceTest {
    private static final Path MANUAL = Path.of("docs/design-file.md");
    private static final Path DESIGN_SCHEMA = Path.of("docs/schema/design-file.schema.json");
    private static final Path PART_SCHEMA = Path.of("docs/schema/part-file.schema.json");
    private static final List<Setting> LEAST =
            List.of(Setting.ofOption("test", "frequency", "2.2 GHz"), Setting.ofOption("test", "array.elements", 4));

    @Test
    void theManualListsEveryKey() throws IOException {
        String manual = Files.readString(MANUAL);
        for (String table : tables()) {
            StringBuilder rows = new StringBuilder("| Key | Values | Default | Meaning |\n|---|---|---|---|\n");
            keysOf(table)
                    .forEach(key -> rows.append(
                            row("`" + key.name() + "`", key.type().description(), key.whenAbsent(), key.meaning())));
            manual = withTable(manual, table.isEmpty() ? "top" : table, rows);
        }
        StringBuilder rows = new StringBuilder("| Kind | Key | Values | Meaning |\n|---|---|---|---|\n");
        PartKeys.COMMON.forEach(key -> rows.append(partRow("any", key)));
        PartKind.ALL.forEach(kind -> kind.ownKeys().forEach(key -> rows.append(partRow(kind.table(), key))));
        GeneratedFiles.assertCurrent(MANUAL, withTable(manual, "parts", rows));
    }

    @Test
    void theStatedDefaultsAreTheRealOnes() {
        Spec usual = SpecReader.request(LEAST, "test").spec();
        List<Key<?>> stated = SpecReader.KEYS.stream()
                .filter(KeyReferenceTest::defaultIsAValue)
                .toList();
        assertThat(stated).hasSizeGreaterThanOrEqualTo(30);
        assertThat(stated)
                .allSatisfy(key -> assertThat(with(key, key.whenAbsent()))
                        .usingRecursiveComparison()
                        .ignoringFields("statedKeys")
                        .isEqualTo(usual));
    }

    @Test
    void theDesignFileSchemaTakesTheSamplesAndFindsFaults(@TempDir Path folder) throws IOException {
        Map<String, Object> top = properties(keysOf(""));
        tables().stream()
                .filter(table -> !table.isEmpty())
                .forEach(table -> top.put(table, object(properties(keysOf(table)), List.of())));
        GeneratedFiles.assertSchemaCurrent(DESIGN_SCHEMA, "Anserlin design file", object(top, List.of()));

        List<Path> files = new ArrayList<>(
                List.of(Path.of("templates/starter.toml"), Path.of("src/test/resources/format-1/design.toml")));
        try (Stream<Path> samples = Files.list(Path.of("samples"))) {
            files.addAll(
                    samples.filter(file -> file.toString().endsWith(".toml")).toList());
        }
        assertThat(files)
                .hasSizeGreaterThan(7)
                .allSatisfy(file -> assertThat(SpecReader.read(file).name()).isNotBlank());
        files.add(Files.writeString(
                folder.resolve("bad.toml"), "frequency = '2200'\narray = {elements = 999, fed = 'end'}"));
        assertThat(GeneratedFiles.schemaFaults(DESIGN_SCHEMA, files))
                .hasSize(3)
                .allMatch(fault -> fault.startsWith("bad.toml"));
    }

    @Test
    void thePartFileSchemaTakesTheCatalogueAndFindsFaults(@TempDir Path folder) throws IOException {
        Map<String, Object> kinds = new HashMap<>();
        for (PartKind<?> kind : PartKind.ALL) {
            Map<String, Object> keys = properties(kind.ownKeys());
            keys.putAll(properties(PartKeys.COMMON));
            kinds.put(kind.table(), Map.of("type", "object", "additionalProperties", object(keys, List.of())));
        }
        GeneratedFiles.assertSchemaCurrent(PART_SCHEMA, "Anserlin part file", object(kinds, List.of()));
        List<Path> files = List.of(
                Path.of("src/main/resources/org/anserlin/parts/catalogue.toml"),
                Files.writeString(folder.resolve("bad.toml"), "[cable.a]\nvelocity_factor = 69.5"));
        assertThat(GeneratedFiles.schemaFaults(PART_SCHEMA, files))
                .singleElement()
                .asString()
                .startsWith("bad.toml");
    }

    private static boolean defaultIsAValue(Key<?> key) {
        try {
            return !key.path().equals("name") && with(key, key.whenAbsent()).frequencyHz() > 0;
        } catch (InputException inWords) {
            return false;
        }
    }

    private static Spec with(Key<?> key, String value) {
        return SpecReader.request(
                        Stream.concat(LEAST.stream(), Stream.of(Setting.ofOption("test", key.path(), value)))
                                .toList(),
                        "test")
                .spec();
    }

    private static List<String> tables() {
        return SpecReader.KEYS.stream().map(Key::table).distinct().toList();
    }

    private static List<Key<?>> keysOf(String table) {
        return SpecReader.KEYS.stream().filter(key -> key.table().equals(table)).toList();
    }

    private static Map<String, Object> properties(List<Key<?>> keys) {
        Map<String, Object> properties = new HashMap<>();
        for (Key<?> key : keys) {
            Map<String, Object> schema = new HashMap<>(key.type().schema());
            String usual = key.whenAbsent().isEmpty() ? "" : " Default: " + key.whenAbsent() + ".";
            schema.put("description", key.meaning() + " Values: " + key.type().description() + "." + usual);
            properties.put(key.name(), schema);
            key.otherNames().forEach(name -> properties.put(name, schema));
        }
        return properties;
    }

    private static Map<String, Object> object(Map<String, Object> properties, List<String> required) {
        return Map.of("type", "object", "properties", properties, "required", required, "additionalProperties", false);
    }

    private static String partRow(String kind, Key<?> key) {
        return row(kind, "`" + key.name() + "`", key.type().description(), key.meaning());
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String withTable(String manual, String name, CharSequence rows) {
        String mark = "<!-- keys: " + name + " -->\n";
        assertThat(manual).contains(mark);
        return manual.replaceFirst(Pattern.quote(mark) + "(\\|.*\n)*", Matcher.quoteReplacement(mark + rows));
    }
}
