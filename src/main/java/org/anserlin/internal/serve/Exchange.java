package org.anserlin.internal.serve;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.settings.TomlSettings;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** One request and its answer. Every answer of the API is lines of JSON: one, or for a solve several, as they come. */
record Exchange(Request request, Response response) {
    /** The longest design file, with every character escaped, and its changes. */
    private static final int MOST_JSON_BYTES = 8 * TomlSettings.MOST_BYTES;

    <T> T json(Class<T> type) throws IOException {
        try {
            T read = Json.MAPPER.readValue(bytes(MOST_JSON_BYTES), type);
            if (read != null) {
                return read;
            }
        } catch (JacksonException e) {
            throw malformed();
        }
        throw malformed();
    }

    /** A stated length that is too great is refused before anything is read. */
    byte[] bytes(int most) throws IOException {
        if (request.getLength() <= most) {
            byte[] body = Content.Source.asInputStream(request).readNBytes(most + 1);
            if (body.length <= most) {
                return body;
            }
        }
        throw new Refusal(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "This is larger than a design file may be: " + TomlSettings.MOST_BYTES / 1024 + " KiB.");
    }

    static Refusal malformed() {
        return new Refusal(HttpStatus.BAD_REQUEST_400, "This is not a request that the designer's page would send.");
    }

    /** From any thread. Returns false if the page has gone. */
    synchronized boolean send(Object answer) {
        try {
            write(
                    "application/x-ndjson",
                    (Json.MAPPER.writeValueAsString(answer) + "\n").getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (JacksonException e) {
            throw new IllegalStateException(e);
        } catch (IOException gone) {
            return false;
        }
    }

    void write(String type, byte[] content) throws IOException {
        if (!response.isCommitted()) {
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        }
        Content.Sink.write(response, false, ByteBuffer.wrap(content));
    }

    void refuse(Refusal refusal, Callback done) {
        response.setStatus(refusal.status);
        // Some of the request may be unread, so the connection cannot carry another.
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/plain; charset=utf-8");
        Content.Sink.write(response, true, refusal.getMessage() + "\n", done);
    }
}
