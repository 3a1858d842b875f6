package org.anserlin.internal.serve;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Admits only this run's own page. The Host check stops a site whose name has been pointed at this computer; the Origin
 * check stops other sites' scripts; and the token stops other programs and accounts. The token is the first step of
 * every path. It is not a cookie, since a browser would send that to every port of this computer.
 */
final class RequestGuard extends Handler.Wrapper {
    private static final int TOKEN_BYTES = 16;
    private static final int PLAIN_HTTP_PORT = 80;

    /** The charts' library writes style attributes. */
    private static final String CONTENT_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; "
            + "style-src-attr 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; "
            + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final String root;
    private volatile long lastAdmittedNs = System.nanoTime();

    RequestGuard(Handler inner) {
        super(inner);
        byte[] token = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(token);
        root = "/" + HexFormat.of().formatHex(token) + "/";
    }

    /** The page's path. */
    String root() {
        return root;
    }

    Duration idle() {
        return Duration.ofNanos(System.nanoTime() - lastAdmittedNs);
    }

    /** What follows the token, in an admitted request. */
    static String route(Request request) {
        String path = Request.getPathInContext(request);
        return path.substring(path.indexOf('/', 1) + 1);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        response.getHeaders()
                .put("Content-Security-Policy", CONTENT_POLICY)
                .put("X-Content-Type-Options", "nosniff")
                .put("Referrer-Policy", "same-origin")
                .put("Cross-Origin-Resource-Policy", "same-origin")
                .put(HttpHeader.CACHE_CONTROL, "no-store");
        String path = Objects.requireNonNullElse(Request.getPathInContext(request), "");
        String refusal = refusal(request, path + "/");
        if (refusal != null) {
            new Exchange(request, response).refuse(new Refusal(HttpStatus.FORBIDDEN_403, refusal), callback);
            return true;
        }
        lastAdmittedNs = System.nanoTime();
        if (path.length() < root.length()) {
            Response.sendRedirect(request, response, callback, root);
            return true;
        }
        return super.handle(request, response, callback);
    }

    private @Nullable String refusal(Request request, String path) {
        HttpFields headers = request.getHeaders();
        int port = Request.getLocalPort(request);
        String suffix = port == PLAIN_HTTP_PORT ? "" : ":" + port;
        String host = headers.get(HttpHeader.HOST);
        if (host == null || !List.of("127.0.0.1" + suffix, "localhost" + suffix).contains(host)) {
            return "The designer answers only at 127.0.0.1" + suffix + ".";
        }
        if (!headers.getValuesList(HttpHeader.ORIGIN).stream().allMatch(("http://" + host)::equals)) {
            return "The designer answers only its own page.";
        }
        String given = path.substring(0, Math.min(path.length(), root.length()));
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), root.getBytes(StandardCharsets.UTF_8))
                ? null
                : "This address lacks the token of this run. Open the whole address that anserlin serve printed.";
    }
}
