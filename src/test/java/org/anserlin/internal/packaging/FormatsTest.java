package org.anserlin.internal.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;

class FormatsTest {
    private static final ArrayDesign DESIGN = TestDesigns.of(TestSpecs.of("frequency = '2.2 GHz'\narray.elements = 3"));

    @Test
    void designJsonRemakesEveryFileInAnotherLocaleAndZone() {
        Map<String, byte[]> first =
                Formats.make(DESIGN, Formats.ALL, Templates.BUILT_IN).contents();
        ArrayDesign read =
                DesignJson.parse(new String(first.get(DesignJson.FILE_NAME), StandardCharsets.UTF_8), "design.json");
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            Map<String, byte[]> second =
                    Formats.make(read, Formats.ALL, Templates.BUILT_IN).contents();
            assertThat(second.keySet()).isEqualTo(first.keySet());
            assertThat(first.keySet())
                    .filteredOn(path -> !Arrays.equals(first.get(path), second.get(path)))
                    .isEmpty();
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void theManualListsEveryFormat() throws IOException {
        String manual = Files.readString(Path.of("docs/package.md"));
        assertThat(Formats.names()).allMatch(format -> manual.contains("`" + format + "`"));
    }

    @Test
    void aDesignIsCheckedOnceAgainstTheShopsLimits() {
        String request = "frequency = '2.2 GHz'\narray.elements = 3\n";
        ArrayDesign checked =
                Buildability.checked(TestDesigns.of(TestSpecs.of(request + "shop.panel_width = '50 mm'")));
        assertThat(checked.warnings()).anyMatch(warning -> warning.contains("panel"));
        assertThat(Buildability.checked(checked)).isEqualTo(checked);
        ArrayDesign cramped = TestDesigns.of(TestSpecs.of(request + "ground.diameter = '100 mm'"));
        assertThatThrownBy(() -> Buildability.checked(cramped))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ground.diameter");
    }

    @Test
    void formatsAreChosenByName() {
        assertThat(Formats.make(DESIGN, Formats.named(List.of("SVG", "json")), Templates.BUILT_IN)
                        .contents())
                .containsOnlyKeys("design.json", "preview.svg");
        assertThatThrownBy(() -> Formats.named(List.of("dfx"))).hasMessageContaining("Did you mean \"dxf\"?");
    }

    @Test
    void anExporterStartsBeforeTheDesignAndIsFreedIfNoneComes() throws Exception {
        CompletableFuture<Thread> started = new CompletableFuture<>();
        CompletableFuture<ArrayDesign> received = new CompletableFuture<>();
        Exporter waiting = new Exporter() {
            @Override
            public String format() {
                return "waiting";
            }

            @Override
            public void export(ExportSource source, PackageFiles files) {
                started.complete(Thread.currentThread());
                received.complete(source.design());
            }
        };
        ExportRun run = new ExportRun(List.of(waiting), Templates.BUILT_IN);
        Thread worker = started.get(1, TimeUnit.MINUTES);

        run.close();
        worker.join(60_000);

        assertThat(worker.isAlive()).isFalse();
        assertThat(received).isNotDone();
    }

    @Test
    void anExportersRefusalReachesTheCaller() {
        InputException refusal = new InputException(Problem.at("template", "cause.", "Fix."));
        Exporter failing = new Exporter() {
            @Override
            public String format() {
                return "failing";
            }

            @Override
            public void export(ExportSource source, PackageFiles files) {
                throw refusal;
            }
        };
        assertThatThrownBy(() -> Formats.make(DESIGN, List.of(failing), Templates.BUILT_IN))
                .isSameAs(refusal);
    }
}
