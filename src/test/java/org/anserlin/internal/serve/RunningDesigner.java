package org.anserlin.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.anserlin.internal.cli.Main;
import org.anserlin.internal.files.Json;

/** {@code anserlin serve}, run on a thread of this process. */
public final class RunningDesigner implements AutoCloseable {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final StringWriter err = new StringWriter();
    private final Thread command;
    private final URI address;

    /** On a free port, unless the arguments name one. */
    public RunningDesigner(Object... arguments) throws InterruptedException {
        List<String> all = new ArrayList<>(List.of("serve", "--no-browser", "--quiet"));
        Stream.of(arguments).map(String::valueOf).forEach(all::add);
        if (!all.contains("--port")) {
            all.addAll(List.of("--port", "0"));
        }
        BlockingQueue<String> printed = new LinkedBlockingQueue<>();
        Writer out = new StringWriter() {
            @Override
            public void flush() {
                printed.add(toString());
            }
        };
        command = new Thread(() -> {
            Main.run(new PrintWriter(out, true), new PrintWriter(err), all.toArray(String[]::new));
            printed.add("");
        });
        command.start();
        String firstLine = printed.take().strip();
        assertThat(firstLine)
                .as(err.toString())
                .matches("The designer is at http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
        address = URI.create(firstLine.substring(firstLine.indexOf("http")));
    }

    public URI address() {
        return address;
    }

    HttpRequest.Builder to(String route) {
        return HttpRequest.newBuilder(address.resolve(route));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> post(String route, Object body) throws IOException, InterruptedException {
        return send(to("api/" + route).POST(HttpRequest.BodyPublishers.ofString(Json.MAPPER.writeValueAsString(body))));
    }

    /** The last line of the answer. */
    JsonNode ask(String route, Object body) throws IOException, InterruptedException {
        HttpResponse<String> answer = post(route, body);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Json.MAPPER.readTree(answer.body().lines().reduce("", (earlier, later) -> later));
    }

    /** Also checks that the server met no fault of its own. */
    @Override
    public void close() throws InterruptedException {
        command.interrupt();
        command.join();
        assertThat(err.toString()).isEmpty();
    }
}
