package org.anserlin.internal.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.anserlin.internal.analysis.Predicted;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.feed.FedElement;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;
import org.anserlin.internal.testing.SolvedDesigns;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewerTest {
    private static final String SMALL = "frequency = '2.2 GHz'\narray.elements = 3\narray.efficiency = 0.7\n";

    @TempDir
    Path folder;

    private final Previewer previewer = new Previewer(SolvedDesigns.CACHE);

    private Request request(String toml) throws IOException {
        return SpecReader.request(Files.writeString(folder.resolve("array.toml"), toml), List.of());
    }

    private static double figure(JsonNode view, String id) {
        return view.get("figures")
                .valueStream()
                .filter(one -> one.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }

    @Test
    void theFullResultIsTheBuildsAndIsKept() throws IOException {
        Request request = request(SMALL);
        assertThat(previewer.known(request)).isEmpty();

        Outcome outcome = previewer.full(request, Progress.SILENT);

        assertThat(outcome.design()).isEqualTo(Buildability.checked(SolvedDesigns.of(request.spec())));
        assertThat(previewer.known(request("# The same, with a comment.\n" + SMALL)))
                .containsSame(outcome);
        assertThat(previewer.known(request(SMALL + "array.steer = '5 deg'"))).isEmpty();
        JsonNode view = outcome.view();
        assertThat(view.get("preview").asBoolean()).isFalse();
        assertThat(figure(view, "gain"))
                .isEqualTo(outcome.design().analysis().predicted().gainDbic());
        assertThat(view.at("/lines/rows")).hasSameSizeAs(outcome.design().feed().links());
        assertThat(view.get("charts").findValuesAsText("id"))
                .contains("gain", "match", "axial-ratio", "along", "across");
        assertThat(view.at("/scene/currents").findValuesAsText("name")).containsExactlyInAnyOrder("E1", "E2", "E3");
    }

    @Test
    void aPreviewIsNearTheFullResultAndGivesNothingToCut() throws IOException {
        Request request = SpecReader.request(Path.of("samples/chebyshev-6.toml"), List.of());
        Predicted full = SolvedDesigns.chebyshev6().analysis().predicted();

        JsonNode view = previewer.preview(request, Progress.SILENT);

        assertThat(view.get("preview").asBoolean()).isTrue();
        assertThat(figure(view, "gain")).isCloseTo(full.gainDbic(), within(0.2));
        assertThat(figure(view, "beamwidth")).isCloseTo(full.beamwidthDeg(), within(0.2));
        assertThat(figure(view, "sidelobe")).isCloseTo(full.sidelobeDb(), within(1.5));
        assertThat(figure(view, "axial-ratio")).isCloseTo(full.axialRatioDb(), within(0.4));
        assertThat(view.has("lines")).isFalse();
        assertThat(view.get("figures").findValuesAsText("id")).doesNotContain("yield");
        assertThat(view.at("/parts/head").findValuesAsText("text")).doesNotContain("Specification");
    }

    @Test
    void aPreviewFollowsItsRequestAloneWhateverCameBefore() throws IOException {
        Request steered = request(SMALL + "array.spacing = '0.7 wavelengths'\narray.steer = '-12 deg'");
        AtomicInteger polls = new AtomicInteger();
        previewer.preview(request(SMALL), Progress.SILENT);
        assertThatThrownBy(() ->
                        previewer.preview(steered, new Progress(event -> {}, () -> polls.incrementAndGet() > 20)))
                .isInstanceOf(CancellationException.class);

        JsonNode view = previewer.preview(steered, Progress.SILENT);

        assertThat(figure(view, "pointing")).isCloseTo(-12, within(1.0));
        assertThat(view).isEqualTo(new Previewer(ResultCache.OFF).preview(steered, Progress.SILENT));
    }

    @Test
    void aCancelledResultIsNotKept() throws IOException {
        Request request = request(SMALL);

        assertThatThrownBy(() -> previewer.full(request, new Progress(event -> {}, () -> true)))
                .isInstanceOf(CancellationException.class);

        assertThat(previewer.known(request)).isEmpty();
    }

    @Test
    void theSearchForAPrintedPanelsTreeCanBeCancelled() {
        Spec spec =
                TestSpecs.of("frequency = '2.2 GHz'\narray = { rows = 2, columns = 4 }\ninterconnect.kind = 'printed'");
        List<FedElement> elements = TestDesigns.of(spec).elements().stream()
                .map(Element::fedElement)
                .toList();
        AtomicInteger polls = new AtomicInteger();

        assertThatThrownBy(() ->
                        FeedPlanner.plan(spec, elements, new Progress(event -> {}, () -> polls.incrementAndGet() > 2)))
                .isInstanceOf(CancellationException.class)
                .hasStackTraceContaining("PanelTree");
    }

    @Test
    void aRefusalNamesItsLine() throws IOException {
        Request request =
                request("frequency = '2.2 GHz'\narray.elements = 2\narray.efficiency = 0.95\ntaper.kind = 'uniform'");

        assertThatThrownBy(() -> previewer.preview(request, Progress.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("array.toml:3: ");
    }
}
