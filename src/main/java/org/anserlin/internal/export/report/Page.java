package org.anserlin.internal.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.json.JsonText;
import org.anserlin.internal.json.JsonTree;
import org.anserlin.internal.plot.Chart;
import org.anserlin.internal.plot.Series;
import org.jspecify.annotations.Nullable;

/** Fills in a Mustache template, and puts its styles, scripts and their data inside it. */
final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final String TABLE_TEMPLATE = "report-table.html";

    /** ECharts is most of the page, so it goes in last and is not copied about. Users' text, once escaped, has no tag. */
    private static final String LIBRARY_PLACE = "<echarts>";

    private final Templates templates;
    private final ArrayNode charts = JsonNodeFactory.instance.arrayNode();
    private @Nullable ViewData view;

    Page(Templates templates) {
        this.templates = templates;
    }

    /** The page's script draws each in the element whose {@code data-chart} is its id. Returns them. */
    List<Chart> addCharts(List<Chart> added) {
        for (Chart chart : added) {
            ObjectNode node = charts.addObject().put("id", chart.id());
            node.set("x", JsonTree.of(chart.x()).put("label", chart.x().label()));
            node.set("y", JsonTree.of(chart.y()).put("label", chart.y().label()));
            chart.limits().stream().map(JsonTree::of).forEach(node.putArray("limits")::add);
            ArrayNode lines = node.putArray("series");
            for (Series series : chart.series()) {
                ArrayNode points = lines.addObject()
                        .put("name", series.name())
                        .put("rgb", series.rgb())
                        .put("dashed", series.dashed())
                        .putArray("points");
                series.points().forEach(point -> JsonTree.addRounded(points.addArray(), 4, point.x(), point.y()));
            }
        }
        return added;
    }

    /** The page's script draws it on the canvas with the id {@code view}. */
    void addView(ViewData view) {
        this.view = view;
    }

    byte[] render(String name, Map<String, Object> facts) throws IOException {
        Map<String, String> parts = Map.of("styles", templates.text("report.css"), "scripts", scripts());
        String table = templates.text(TABLE_TEMPLATE);
        StringWriter page = new StringWriter();
        try {
            // A template can include the table's and no other file.
            new DefaultMustacheFactory(included -> included.equals(TABLE_TEMPLATE) ? new StringReader(table) : null)
                    .compile(new StringReader(templates.text(name)), name)
                    .execute(page, new Object[] {parts, facts});
        } catch (MustacheException e) {
            throw new InputException(Problem.at(
                    templates.place(name),
                    "this template, or " + TABLE_TEMPLATE + ", cannot be filled in: " + e.getMessage(),
                    "Close every {{#section}} with its {{/section}}, and include only {{>report-table}}."));
        }
        return withLibrary(page.toString());
    }

    private String scripts() throws IOException {
        String parts = view == null ? "" : ",\"parts\":" + view.json();
        // In JSON a "<" can only be inside a string, where its escape cannot end the element.
        String json = ("{\"charts\":" + JsonText.compact(charts) + parts + "}").replace("<", "\\u003c");
        return "<script type=\"application/json\" id=\"data\">" + json + "</script>\n"
                + LIBRARY_PLACE
                + script(resource("charts.js"))
                + (view == null ? "" : script(resource("view.js")));
    }

    /** In UTF-8. */
    private static byte[] withLibrary(String page) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream(1 << 20);
        int done = 0;
        for (int place = page.indexOf(LIBRARY_PLACE); place >= 0; place = page.indexOf(LIBRARY_PLACE, done)) {
            String before = page.substring(done, place) + "<script>\n/*\n" + resource(ECHARTS + "NOTICE") + "\n*/";
            whole.write(before.getBytes(StandardCharsets.UTF_8));
            whole.write(resourceBytes(ECHARTS + "dist/echarts.common.min.js"));
            whole.write("\n</script>\n".getBytes(StandardCharsets.UTF_8));
            done = place + LIBRARY_PLACE.length();
        }
        whole.write(page.substring(done).getBytes(StandardCharsets.UTF_8));
        return whole.toByteArray();
    }

    private static String script(String source) {
        return "<script>\n" + source + "\n</script>\n";
    }

    private static String resource(String name) throws IOException {
        return new String(resourceBytes(name), StandardCharsets.UTF_8);
    }

    private static byte[] resourceBytes(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return stream.readAllBytes();
        }
    }
}
