package org.anserlin.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.settings.Key;
import org.anserlin.internal.spec.SpecReader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemediesTest {
    private static final String GOOD = "frequency = '2.2 GHz'\n[array]\nelements = 4\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            steer = 80                        | array.steer        | Set array.steer to 60 deg
            spacing = 0.7                     | array.spacing      | Set array.spacing to 0.7 wavelengths
            feed = 'ende'                     | array.feed         | Set array.feed to end
            spcing = 95 mm  # mine            | array.spacing      | Change array.spcing to array.spacing
            sll = 20                          | taper.sidelobe     | Change array.sll to taper.sidelobe
            'my colour' = 'red'               |                    | Remove array.my colour
            elements = 5                      | array.elements     | Set array.elements to 4
            Elements = 5                      | array.elements     | Set array.elements to 4
            [tapper]; # mine; sidelobe = 20   | taper.sidelobe     | Change tapper.sidelobe to taper.sidelobe
            [nonsense]                        |                    | Remove nonsense
            [taper]; kind = 'taylor'          | taper.kind         | Set taper.sidelobe to -20 dB
            [taper]; weights = [0, 1, 1, 0]   | taper.weights      | Set taper.weights to [0.0001, 1, 1, 0.0001]
            [shop]; profile = 'lazer-service' | shop.profile       | Set shop.profile to laser-service
            [interconnect]; cable = 'RG-450'  | interconnect.cable | Set interconnect.cable to RG-405
            """)
    void aMistakeStandsAtItsFieldAndEachButtonMendsIt(String lines, @Nullable String key, String label) {
        DesignText design = new DesignText(GOOD + lines.replace("; ", "\n"));
        Mistake mistake = mistakes(design).get(0);
        assertThat(mistake.key()).isEqualTo(key);
        assertThat(mistake.line()).isGreaterThan(3);
        assertThat(mistake.fixes().get(0).label()).isEqualTo(label);
        assertThat(mistake.fixes())
                .allSatisfy(
                        fix -> assertThat(mistakes(design.with(fix.changes()))).isEmpty());
    }

    @Test
    void aMisspeltKeyIsRenamedWhereItStands() {
        DesignText design = new DesignText("freq = 2.2 GHz # mine\narray = {elemnts = 4}\n");
        List<KeyChange> changes = mistakes(design).stream()
                .flatMap(mistake -> mistake.fixes().get(0).changes().stream())
                .toList();
        assertThat(design.with(changes).text()).isEqualTo("frequency = 2.2 GHz # mine\narray = {elements = 4}\n");
    }

    @Test
    void aShorthandsMistakeIsShownWhereItWasTyped() {
        DesignText design = new DesignText("frequency = '2 GHz'\narray.elements = '2x99'");
        Mistake mistake = mistakes(design).get(0);
        assertThat(mistake.key()).isEqualTo("array.elements");
        assertThat(design.with(mistake.fixes().get(0).changes()).values())
                .containsEntry("array.rows", "2")
                .containsEntry("array.columns", "16");
    }

    @Test
    void eitherOfTwoValuesCanBeKept() {
        DesignText design = new DesignText("frequency = '2 GHz'\narray.elements = '2x2'\narray.rows = 3");
        assertThat(mistakes(design).get(0).fixes())
                .map(fix -> design.with(fix.changes()))
                .allSatisfy(mended -> assertThat(mistakes(mended)).isEmpty())
                .map(mended -> mended.values().get("array.rows"))
                .containsExactly("2", "3");
    }

    @Test
    void aMissingKeyIsShownAtItsField() {
        assertThat(mistakes(new DesignText("array.elements = 4")))
                .singleElement()
                .extracting(Mistake::key)
                .isEqualTo("frequency");
    }

    @Test
    void anotherFilesMistakeGetsNoButton(@TempDir Path folder) throws IOException {
        Path profile = Files.writeString(folder.resolve("mine.toml"), "shop.kerf = '9 mm'");
        DesignText design = new DesignText(GOOD).with(List.of(new KeyChange("shop.profile", profile.toString())));
        Mistake mistake = mistakes(design).get(0);
        assertThat(mistake.key()).isEqualTo("shop.profile");
        assertThat(mistake.message()).contains("mine.toml:1");
        assertThat(mistake.fixes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Set array.steer = "19 deg" and tilt it, or accept a lobe and set array.spacing = "1 m". | Set array.steer to 19 deg; Set array.spacing to 1 m
            Raise shop.stock_width and shop.stock_length to 700 mm or more.  | Set shop.stock_width to 700 mm and set shop.stock_length to 700 mm
            Set ground.width to 9 mm and ground.length to 8 mm, or leave them out. | Set ground.width to 9 mm and set ground.length to 8 mm
            Set array.rows = 2 and remove array.elements and remove any keys. | Set array.rows to 2 and remove array.elements
            Set element.kinds = 3, or remove [array] to let gain decide.     | Set element.kinds to 3; Remove array
            """)
    void adviceIsReadAsItIsMeant(String advice, String labels) {
        assertThat(new DesignText(GOOD).fixesIn(advice)).extracting(Fix::label).containsExactly(labels.split("; ", -1));
    }

    @Test
    void theFormHasEveryKeyAndOffersOnlyWhatIsRead() {
        assertThat(FormField.all())
                .extracting(FormField::key)
                .isEqualTo(SpecReader.KEYS.stream().map(Key::path).toList());
        assertThat(FormField.all())
                .extracting(FormField::kind)
                .contains("choice", "flag", "count", "number", "quantity", "text", "list");
        for (FormField field : FormField.all()) {
            for (String choice : field.choices()) {
                assertThat(messages(field, choice))
                        .doesNotContain("not one of", "of the catalogue", "neither", "not a shop");
            }
            String message = messages(field, "no/such.toml");
            assertThat(field.namesFile()).as(field.key()).isEqualTo(message.contains("names no file"));
            assertThat(field.choices().isEmpty() && message.contains("of the catalogue"))
                    .as(field.key())
                    .isFalse();
        }
    }

    private static String messages(FormField field, String typed) {
        return mistakes(new DesignText(GOOD).with(List.of(new KeyChange(field.key(), typed)))).stream()
                .map(Mistake::message)
                .collect(Collectors.joining("\n"));
    }

    private static List<Mistake> mistakes(DesignText design) {
        try {
            SpecReader.parse(design.text(), "test.toml");
            return List.of();
        } catch (InputException refusal) {
            return design.mistakes(refusal, "test.toml");
        }
    }
}
