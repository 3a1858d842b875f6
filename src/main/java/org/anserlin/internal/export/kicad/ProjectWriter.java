package org.anserlin.internal.export.kicad;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.anserlin.internal.drawing.board.Rules;
import org.anserlin.internal.json.JsonText;

/** Writes a .kicad_pro file, which holds the design rules. KiCad fills in the settings that it leaves out. */
final class ProjectWriter {
    private ProjectWriter() {}

    static String file(String fileName) {
        ObjectNode project = JsonNodeFactory.instance.objectNode();
        ObjectNode settings = project.putObject("board").putObject("design_settings");
        settings.putObject("meta").put("version", 2);
        settings.putObject("rules")
                .put("min_clearance", Rules.CLEARANCE_MM)
                .put("min_copper_edge_clearance", Rules.EDGE_CLEARANCE_MM)
                .put("min_track_width", Rules.NARROWEST_COPPER_MM);
        project.putObject("meta").put("filename", fileName).put("version", 1);
        ObjectNode nets = project.putObject("net_settings");
        nets.putObject("meta").put("version", 2);
        nets.putArray("classes")
                .addObject()
                .put("name", "Default")
                .put("clearance", Rules.CLEARANCE_MM)
                .put("track_width", Rules.NARROWEST_COPPER_MM)
                .put("via_diameter", Rules.VIA_DIAMETER_MM)
                .put("via_drill", Rules.VIA_DRILL_MM);
        return JsonText.of(project);
    }
}
