package org.anserlin.internal.export.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The scripts that draw the charts and the 3D view, for the report and for any other page. */
public final class FigureScripts {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/";
    private static final String THREE = "/META-INF/resources/webjars/three/0.164.1/";
    private static final String EXPORTS = "export{";

    private FigureScripts() {}

    /** One classic script that needs no other, and defines {@code anserlinFigures}. */
    public static String library() {
        return String.join("\n", lineCharts(false), sceneView(), resource("figures.js"));
    }

    /** The rules for what the scripts add to a page. */
    public static String styles() {
        return resource("figures.css");
    }

    /** With {@code round}, also polar charts and heat maps, which the smaller build of ECharts lacks. */
    static String lineCharts(boolean round) {
        return String.join(
                "\n",
                "/*\n" + resource(ECHARTS + "NOTICE") + "\n*/",
                resource(ECHARTS + (round ? "dist/echarts.min.js" : "dist/echarts.common.min.js")) + "\n;",
                resource("plotting.js"),
                resource("line-chart.js"),
                round ? resource("round-charts.js") : "");
    }

    /** It comes after {@link #lineCharts}. */
    static String sceneView() {
        return String.join("\n", three(), resource("scene-objects.js"), resource("scene.js"));
    }

    /** A page on disk cannot import a module, so the module's closing list of exports becomes the object {@code THREE}. */
    private static String three() {
        String module = resource(THREE + "build/three.module.min.js");
        int list = module.lastIndexOf(EXPORTS);
        String members = module.substring(list + EXPORTS.length()).replaceAll("([\\w$]+) as (\\w+)", "$2:$1");
        return "/*\n" + resource(THREE + "LICENSE") + "*/\nconst THREE = (() => {\n\"use strict\";\n"
                + module.substring(0, list) + "return{" + members + "})();";
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(FigureScripts.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
