package org.anserlin.internal.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.MustacheException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.files.Json;
import org.anserlin.internal.manufacture.solid.MeshedAssembly;
import org.anserlin.internal.plot.Chart;

/** Fills in a Mustache template, and puts its styles, scripts and their data inside it. */
final class Page {

    private static final String TABLE_TEMPLATE = "report-table.html";

    private final Templates templates;
    private final ObjectNode data = Json.MAPPER.createObjectNode();
    private final ArrayNode charts = data.putArray("charts");

    Page(Templates templates) {
        this.templates = templates;
    }

    /** The page's script draws each in the element whose {@code data-chart} is its id. Returns them. */
    List<Chart> addCharts(List<Chart> added) {
        added.forEach(chart -> charts.add(FigureData.of(chart)));
        return added;
    }

    /** The page's script draws it on the canvas with the id {@code view}. */
    void addView(MeshedAssembly view) {
        data.set("parts", FigureData.of(view));
    }

    /** Data for {@code report.js}, under a key of {@code PageData} in {@code figures.d.ts}. */
    void addFigure(String key, Object figure) {
        data.set(key, Json.MAPPER.valueToTree(figure));
    }

    String render(String name, Map<String, Object> facts) throws IOException {
        Map<String, String> parts =
                Map.of("styles", FigureScripts.styles() + templates.text("report.css"), "scripts", scripts());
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
        return page.toString();
    }

    private String scripts() throws IOException {

        // In JSON a "<" can only be inside a string, where its escape cannot end the element.
        String json = Json.MAPPER.writeValueAsString(data).replace("<", "\\u003c");
        return "<script type=\"application/json\" id=\"data\">" + json + "</script>\n"
                + script(FigureScripts.lineCharts(data.has("smith") || data.has("polar")))
                + (data.has("parts") ? script(FigureScripts.sceneView()) : "")
                + script(FigureScripts.resource("report.js"));
    }

    private static String script(String source) {
        return "<script>\n" + source + "\n</script>\n";
    }
}
