package org.anserlin.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anserlin.internal.export.report.FigureScripts;
import org.eclipse.jetty.http.HttpHeader;
import org.jspecify.annotations.Nullable;

/** The page's own files, and the figures' scripts and styles that it shares with the report. */
final class PageAssets {
    private static final Pattern NAME = Pattern.compile("[a-z-]+\\.(html|css|js|svg)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private PageAssets() {}

    /** Returns false if there is no such file. */
    static boolean send(String route, Exchange exchange) throws IOException {
        Matcher name = NAME.matcher(route.isEmpty() ? "designer.html" : route);
        byte[] content = name.matches() ? content(name.group()) : null;
        if (content != null) {
            // The token is in the path, so no later run or release is served from the browser's cache.
            exchange.response()
                    .getHeaders()
                    .put(HttpHeader.CACHE_CONTROL, route.isEmpty() ? "no-store" : "private, max-age=86400");
            exchange.write(TYPES.get(name.group(1)) + "; charset=utf-8", content);
        }
        return content != null;
    }

    private static byte @Nullable [] content(String name) throws IOException {
        if (name.startsWith("shared-figures.")) {
            String text = name.endsWith(".js") ? FigureScripts.library() : FigureScripts.styles();
            return text.getBytes(StandardCharsets.UTF_8);
        }
        try (InputStream in = PageAssets.class.getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
