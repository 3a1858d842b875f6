package org.anserlin.internal.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.design.TestSetUp;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.edit.DesignText;
import org.anserlin.internal.edit.Fix;
import org.anserlin.internal.preview.Measured;
import org.anserlin.internal.preview.Outcome;
import org.anserlin.internal.preview.Previewer;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The page's requests that solve. Each is answered by a run of events, which ends with a {@code result}, with
 * {@code mistakes}, or with {@code cancelled}. A result has a number, by which the page asks for its package, so that
 * what is downloaded is what was shown.
 */
final class Solving {
    private static final int RESULTS_KEPT = 6;

    private final Editing editing;
    private final SolveQueue queue;
    private final Previewer previewer;
    private final NavigableMap<Long, ArrayDesign> results = new TreeMap<>();

    /** A warning, with the changes that its advice names. */
    record Warning(String text, List<Fix> fixes) {}

    record Result(
            long number,
            ObjectNode view,
            List<Warning> warnings,
            @Nullable RivalTable choice,
            Map<String, String> settled,
            String stem,
            boolean asBuilt) {}

    Solving(Editing editing, SolveQueue queue, ResultCache cache) {
        this.editing = editing;
        this.queue = queue;
        previewer = new Previewer(cache);
    }

    void solve(Exchange exchange) throws IOException {
        DesignText text = editing.textOf(exchange.json(Editing.Sent.class));
        NamedFiles named = editing.named();
        SolveQueue.Turn turn = queue.take();
        Progress progress = progress(exchange, turn);
        try {
            Request request = named.request(text);
            // Now the page knows that this turn is taken, and that the next one that it sends will come after it.
            progress.notice("");
            turn.run(() -> {
                Outcome outcome = previewer.known(request).orElseGet(() -> {
                    preview(request, progress).ifPresent(view -> exchange.send(Map.of("preview", view)));
                    return previewer.full(request, progress);
                });
                exchange.send(Map.of("result", result(outcome, text::fixesIn)));
            });
        } catch (InputException e) {
            exchange.send(Map.of("mistakes", text.mistakes(e, named.source())));
        }
    }

    void measure(Exchange exchange) throws IOException {
        try (Uploads uploads = new Uploads()) {
            uploads.receive(exchange.request());
            ArrayDesign design = design(uploads.field("result"));
            Rephaser.Options options = new TestSetUp(
                            uploads.quantity("tail-length", Quantity.LENGTH),
                            uploads.quantity("tail-delay", Quantity.DELAY),
                            uploads.quantity("tail-loss", Quantity.LEVEL),
                            uploads.isSet("at-connectors"))
                    .options(design, uploads.isSet("choose"), uploads.isSet("trust-measurements"));
            SolveQueue.Turn turn = queue.take();
            Progress progress = progress(exchange, turn);
            turn.run(() -> exchange.send(Map.of(
                    "result", result(Measured.of(design, uploads.files(), options, progress), advice -> List.of()))));
        }
    }

    /** The design that was sent as this result. */
    synchronized ArrayDesign design(@Nullable String number) {
        if (number == null || !number.matches("\\d{1,18}")) {
            throw Exchange.malformed();
        }
        ArrayDesign design = results.get(Long.valueOf(number));
        if (design == null) {
            throw new InputException(new Problem(
                    null, null, "other windows have solved several designs since this one.", "Reload this page."));
        }
        return design;
    }

    /** A preview's refusal is not final, since its mesh is coarse. */
    private Optional<ObjectNode> preview(Request request, Progress progress) {
        try {
            return Optional.of(previewer.preview(request, new Progress(event -> {}, progress.cancelled())));
        } catch (InputException leftToTheFullSolve) {
            return Optional.empty();
        }
    }

    private Result result(Outcome outcome, Function<String, List<Fix>> fixes) {
        ArrayDesign design = outcome.design();
        return new Result(
                keep(design),
                outcome.view(),
                outcome.view()
                        .path("warnings")
                        .valueStream()
                        .map(JsonNode::asText)
                        .map(text -> new Warning(text, fixes.apply(text)))
                        .toList(),
                RivalTable.of(design.choice()),
                SettledKeys.of(design),
                Delivery.stem(design),
                design.asBuilt() != null);
    }

    private synchronized long keep(ArrayDesign design) {
        long number = results.isEmpty() ? 1 : results.lastKey() + 1;
        results.put(number, design);
        results.remove(number - RESULTS_KEPT);
        return number;
    }

    /** A page that has gone cancels its solve. */
    private static Progress progress(Exchange exchange, SolveQueue.Turn turn) {
        AtomicBoolean gone = new AtomicBoolean();
        return new Progress(
                event -> gone.compareAndSet(false, !exchange.send(Map.of("progress", event.text()))),
                () -> turn.cancelled() || gone.get());
    }
}
