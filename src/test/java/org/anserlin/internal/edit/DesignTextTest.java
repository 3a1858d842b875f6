package org.anserlin.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.anserlin.internal.files.TextFile;
import org.anserlin.internal.settings.Mistakes;
import org.anserlin.internal.settings.Setting;
import org.anserlin.internal.settings.Settings;
import org.anserlin.internal.settings.TomlSettings;
import org.anserlin.internal.spec.SpecReader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTextTest {
    /** Keys with their other spellings, and values in each form that the reader takes. */
    private static final List<List<String>> KEYS = List.of(
            List.of("name", "Name", "\"name\""),
            List.of("polarization", "polarisation"),
            List.of("input_power", "power", "Input-Power"),
            List.of("array.elements", "ELEMENTS"),
            List.of("array.columns", "cols", "'columns'"),
            List.of("array.spacing", "Spacing"),
            List.of("taper.sidelobe", "sidelobe_level"),
            List.of("taper.weights", "Weights"),
            List.of("drawings.author", "Author"),
            List.of("drawings.revision", "Revision"));

    private static final List<String> STRICT = List.of(
            "4",
            "0.70",
            "\"a # b\"",
            "'c \" d, }'",
            "[1, 2, 3]",
            "\"é 🛰\"",
            "true",
            "[\n 1, # note-in\n 2, 3,\n]",
            "\"\"\"\n[array]\nx = \\\"\"\"\"");
    private static final List<String> LOOSE =
            List.of("2.2 GHz", "“curly”", "Bob's array", "\"4\"\"", "[1 mm; 2 mm]", "0,7 λ", "\"C:\\x\"");
    private static final List<String> TYPED = List.of(
            "7",
            "007",
            "a\"b\\",
            "x\n[shop]\nprofile = \"p\"",
            "# no",
            "'''",
            "\"\"\"",
            "=1+1",
            "${x}",
            "<b>é</b>",
            "\uFEFFa\u2028b\u001Ac",
            "{a = 1}",
            "[x",
            "true",
            "1e999",
            "",
            "",
            "");

    @Test
    void anEditChangesOneKeyAndLosesNoComment() {
        Random random = new Random(20);
        for (int round = 0; round < 150; round++) {
            DesignText before = new DesignText(randomFile(random));
            for (int step = 0; step < 3; step++) {
                String key = pick(random, KEYS).get(0);
                String typed = pick(random, TYPED);
                DesignText after = before.with(List.of(new KeyChange(key, typed)));
                String story = before.text() + "\n--- " + key + " = " + typed + "\n" + after.text();
                Map<String, String> wanted = read(before);
                wanted.compute(key, (path, old) -> typed.isEmpty() ? null : typed);
                assertThat(read(after)).as(story).isEqualTo(wanted);
                assertThat(read(after).keySet().stream().filter(other -> !other.equals(key)))
                        .as(story)
                        .containsExactlyElementsOf(read(before).keySet().stream()
                                .filter(other -> !other.equals(key))
                                .toList());
                assertThat(notes(after)).as(story).isEqualTo(notes(before));
                assertThat(after.values().keySet()).as(story).isEqualTo(wanted.keySet());
                before = after;
            }
        }
    }

    @Test
    void theStarterKeepsItsShape() {
        DesignText starter = new DesignText("""
                # Mine
                frequency = 2.2 GHz

                [array]
                elements = 6
                feed = "center"       # or end
                # steer = "0 deg"     # toward +y
                refine = yes          # slow
                """);
        DesignText changed = starter.with(List.of(
                new KeyChange("array.feed", "end"),
                new KeyChange("array.steer", "10 deg"),
                new KeyChange("array.refine", " "),
                new KeyChange("name", "12"),
                new KeyChange("taper.weights", "1, 2.5, 1")));
        assertThat(changed.text()).isEqualTo("""
                # Mine
                frequency = 2.2 GHz
                name = "12"

                [array]
                elements = 6
                feed = "end"          # or end
                # steer = "0 deg"     # toward +y
                steer = "10 deg"
                # refine = yes          # slow

                [taper]
                weights = [1, 2.5, 1]
                """);
        assertThat(starter.with(List.of(new KeyChange("shop.kerf", "1 mm")))
                        .with(List.of(new KeyChange("shop.kerf", null))))
                .isEqualTo(starter);
    }

    @Test
    void valuesAreShownAsWritten() {
        DesignText design = new DesignText(
                "Polarisation = left\narray = {spacing = '4 1/8 in', efficiency = 0.80, refine = 'no'}\n[taper]\nweights = [\n1, # a\n2]");
        assertThat(design.values())
                .isEqualTo(Map.of(
                        "polarization",
                        "LHCP",
                        "array.spacing",
                        "4 1/8 in",
                        "array.efficiency",
                        "0.80",
                        "array.refine",
                        "false",
                        "taper.weights",
                        "[1, 2]"));
        assertThat(design.with(design.values().entrySet().stream()
                        .map(each -> new KeyChange(each.getKey(), each.getValue()))
                        .toList()))
                .isEqualTo(design);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5            | "0,5"
            1,2,1          | [1, 2, 1]
            0,5; 1         | ["0,5", 1]
            [10 deg, 0]    | ["10 deg", 0]
            """)
    void aListIsTypedWithOrWithoutBrackets(String typed, String written) {
        assertThat(new DesignText("")
                        .with(List.of(new KeyChange("taper.phases", typed)))
                        .text())
                .isEqualTo("[taper]\nphases = " + written + "\n");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, é",
        "UTF-8, false, é",
        "UTF-16LE, true, é",
        "UTF-16BE, false, é",
        "UTF-32LE, true, é",
        "windows-1252, false, é",
        "Shift_JIS, false, 周波数、帯域"
    })
    void savingKeepsTheEncodingAndLineEnds(Charset charset, boolean marked, String note) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String file = (marked ? "\uFEFF" : "")
                    + ("# " + note + "\nfrequency = \"1 GHz\" # " + note + "\n[array]\nelements = 4")
                            .replace("\n", end);
            byte[] original = file.getBytes(charset);
            DesignText design = new DesignText(TextFile.decode(original, "test"));
            assertThat(design.bytes(original)).isEqualTo(original);
            assertThat(design.with(List.of(new KeyChange("frequency", "2 GHz"), new KeyChange("array.steer", "5")))
                            .bytes(original))
                    .isEqualTo((file.replace("1 GHz", "2 GHz") + end + "steer = 5").getBytes(charset));
            for (String name : List.of("Büro", "Антенна", "äöü")) {
                DesignText named = design.with(List.of(new KeyChange("name", name)));
                assertThat(TextFile.decode(named.bytes(original), "test")).isEqualTo(named.text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            gain = 16 # mine                  | goal.gain      | most       | gain = "most" # mine
            gain = 16; name = 'a'             | goal.gain      |            | name = 'a'
            array.elements = '2x3' # mine     | array.columns  | 4          | array.rows = 2 # mine; array.columns = 4
            array = {elements = [2, 3]}       | array.rows     |            | array = {columns = 3}
            array.elements = 4                | array.elements | 2x3        | array.elements = "2x3"
            frequency = 2025-2110 MHz         | frequency      | 2 GHz      | frequency = "2 GHz"
            """)
    void aShorthandIsEditedAsTheKeysThatItStandsFor(String before, String key, @Nullable String typed, String after) {
        DesignText changed = new DesignText(before.replace("; ", "\n")).with(List.of(new KeyChange(key, typed)));
        assertThat(changed.text()).isEqualTo(after.replace("; ", "\n"));
        assertThat(changed.values().get(key)).isEqualTo(typed);
    }

    @Test
    void whatCannotBeEditedIsRefused() {
        List<KeyChange> change = List.of(new KeyChange("name", "a"));
        assertThat(new DesignText("[array\n").values()).isEmpty();
        assertThatThrownBy(() -> new DesignText("[array\n").with(change)).hasMessageContaining("not TOML");
        assertThatThrownBy(() -> new DesignText("").with(List.of(new KeyChange("a]\n[b", "1"))))
                .hasMessageContaining("unknown key");
        assertThatThrownBy(() ->
                        new DesignText("").with(List.of(new KeyChange("name", "a".repeat(TomlSettings.MOST_BYTES)))))
                .hasMessageContaining("limit");
    }

    /** By the design file's own reader, in the order of the lines. */
    private static Map<String, String> read(DesignText design) {
        Mistakes mistakes = new Mistakes();
        List<Setting> settings = TomlSettings.parse(design.text(), "test", mistakes);
        Settings given = new Settings(settings, SpecReader.KEYS, mistakes);
        mistakes.throwIfAny();
        Map<String, String> values = new LinkedHashMap<>();
        SpecReader.KEYS.stream()
                .filter(given::has)
                .sorted(Comparator.comparingInt(key -> given.setting(key).line()))
                .forEach(
                        key -> values.put(key.path(), given.setting(key).value().toString()));
        return values;
    }

    private static List<String> notes(DesignText design) {
        return Pattern.compile("# note-\\w+")
                .matcher(design.text())
                .results()
                .map(found -> found.group())
                .sorted()
                .toList();
    }

    private static String randomFile(Random random) {
        StringBuilder top = new StringBuilder();
        StringBuilder tables = new StringBuilder();
        for (String table : List.of("", "array", "taper", "drawings")) {
            int form = table.isEmpty() ? 0 : random.nextInt(3);
            String spelt = random.nextBoolean() ? table : table.toUpperCase(Locale.ROOT);
            List<String> lines = new ArrayList<>();
            for (List<String> names : KEYS) {
                if (Outline.key(names.get(0)).orElseThrow().table().equals(table) && random.nextBoolean()) {
                    String name = pick(random, names).replaceFirst(".*\\.", "");
                    boolean loose = form != 1 && name.matches("[\\w-]+") && random.nextInt(4) == 0;
                    lines.add(name
                            + pick(random, List.of("=", " = ", "\t=  "))
                            + pick(random, loose ? LOOSE : form == 1 ? STRICT.subList(0, 7) : STRICT));
                }
            }
            if (form == 1) {
                top.append(spelt + " = { " + String.join(" , ", lines) + " }" + ending(random));
            } else if (form == 2) {
                tables.append("[ " + spelt + "]" + ending(random));
                lines.forEach(line -> tables.append("  " + line + ending(random)));
            } else {
                lines.forEach(line -> top.append((table.isEmpty() ? "" : spelt + ".") + line + ending(random)));
            }
        }
        return random.nextBoolean()
                ? top.append(tables).toString()
                : top.append(tables).toString().strip();
    }

    private static String ending(Random random) {
        return pick(random, List.of("\n", "\n\n", " # note-N\n", "    # note-N\n", "\n# note-N\n"))
                .replace("N", "" + random.nextInt(1000));
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
