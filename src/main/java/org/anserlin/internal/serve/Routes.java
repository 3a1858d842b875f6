package org.anserlin.internal.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.settings.TomlSettings;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/** Says what each path does. GET serves the page's files and does nothing else. */
final class Routes extends Handler.Abstract {
    /** Fewer than the server's threads, so that one more is refused at once and does not queue. */
    static final int MOST_REQUESTS = 16;

    /** Of those that hold a package or uploads. */
    static final int MOST_HEAVY_REQUESTS = 2;

    private final Semaphore requests = new Semaphore(MOST_REQUESTS);
    private final Semaphore heavyRequests = new Semaphore(MOST_HEAVY_REQUESTS);
    private final Editing editing;
    private final Solving solving;
    private final Delivery delivery;
    private final Consumer<Throwable> faults;

    private interface Step {
        void run() throws IOException;
    }

    /** Names a result that the page was sent. */
    record Shown(@Nullable String result) {}

    Routes(DesignerServer.Scope scope, SolveQueue queue) {
        editing = new Editing(scope);
        solving = new Solving(editing, queue, scope.cache());
        delivery = new Delivery(scope);
        faults = scope.faults();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Exchange exchange = new Exchange(request, response);
        String route = RequestGuard.route(request);
        // A solve may be silent for longer than a connection may idle.
        request.addIdleTimeoutListener(timeout -> false);
        try {
            if (HttpMethod.POST.is(request.getMethod())) {
                within(requests, () -> answer(route, exchange));
            } else if (!HttpMethod.GET.is(request.getMethod()) || !PageAssets.send(route, exchange)) {
                throw notFound();
            }
            callback.succeeded();
        } catch (Refusal refusal) {
            exchange.refuse(refusal, callback);
        } catch (IOException gone) {
            callback.failed(gone);
        }
        return true;
    }

    private void answer(String route, Exchange exchange) throws IOException {
        try {
            dispatch(route, exchange);
        } catch (CancellationException e) {
            exchange.send(Map.of("cancelled", true));
        } catch (InputException | UncheckedIOException e) {
            exchange.send(Map.of("error", String.valueOf(e.getMessage())));
        } catch (Refusal refusal) {
            throw refusal;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
            faults.accept(e);
            String cause = e instanceof OutOfMemoryError
                    ? "out of memory. Design fewer elements, or start again with ANSERLIN_JAVA_OPTIONS=-Xmx4g."
                    : "internal error: " + e;
            exchange.send(Map.of("error", cause));
        }
    }

    private void dispatch(String route, Exchange exchange) throws IOException {
        switch (route) {
            case "api/start" -> exchange.send(editing.start());
            case "api/file" -> exchange.send(editing.onDisk());
            case "api/edit" -> exchange.send(editing.edit(exchange.json(Editing.Sent.class)));
            case "api/decode" -> exchange.send(editing.decode(exchange.bytes(TomlSettings.MOST_BYTES)));
            case "api/save" -> exchange.send(editing.save(exchange.json(Editing.Sent.class)));
            case "api/solve" -> solving.solve(exchange);
            default -> within(heavyRequests, () -> dispatchHeavy(route, exchange));
        }
    }

    private void dispatchHeavy(String route, Exchange exchange) throws IOException {
        switch (route) {
            case "api/measure" -> solving.measure(exchange);
            case "api/package" -> exchange.write("application/zip", delivery.zip(shown(exchange)));
            case "api/write" -> exchange.send(Map.of("notes", delivery.write(shown(exchange))));
            case "api/kicad-text" -> exchange.send(delivery.clipboard(shown(exchange)));
            case "api/kicad-write" -> exchange.send(Map.of("notes", delivery.writeForKicad(shown(exchange))));
            default -> throw notFound();
        }
    }

    private ArrayDesign shown(Exchange exchange) throws IOException {
        return solving.design(exchange.json(Shown.class).result());
    }

    private static void within(Semaphore room, Step step) throws IOException {
        if (!room.tryAcquire()) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "The designer is busy. Try again in a moment.");
        }
        try {
            step.run();
        } finally {
            room.release();
        }
    }

    private static Refusal notFound() {
        return new Refusal(HttpStatus.NOT_FOUND_404, "The designer has no such page.");
    }
}
