package org.anserlin.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anserlin.internal.export.Templates;

/** Runs the usual commands on small cases, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String TABLE = """
            outer_radius_mm,inner_radius_mm,height_mm,sector_deg,fin_length_mm,tip_width_mm,tip_height_mm,\
            probe_width_mm,frequency_ghz
            """;
    private static final int FREQUENCIES = 8;
    private static final String WORKBOOK = "build-sheet.xlsx";

    /** The smallest that goes through every step: a taper, two chains, cables and refinement. */
    private static final String DESIGN = """
            frequency = "2.2 GHz"
            array.elements = 4
            taper = { kind = "chebyshev", sidelobe = "-18 dB" }
            """;

    private Rehearsal() {}

    /** The one argument is an empty folder to work in. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        StringBuilder rows = new StringBuilder(TABLE);
        for (int i = 0; i < FREQUENCIES; i++) {
            rows.append("35,8,6,270,16,4,0.5,1,2.").append(10 + i).append('\n');
        }
        Path table = Files.writeString(folder.resolve("cases.csv"), rows);
        Path design = Files.writeString(folder.resolve("array.toml"), DESIGN);
        Path out = folder.resolve("out");
        run("simulate", table.toString());
        run("build", design.toString(), "-o", out.toString());
        run("build", design.toString(), "-o", out.toString(), "--set", "name=from the cache");
        // A template in the user's folder brings in POI.
        Files.write(folder.resolve(WORKBOOK), Templates.BUILT_IN.bytes(WORKBOOK));
        run("export", out.toString(), "--formats", "xlsx", "--templates", folder.toString(), "-o", out.toString());
        run("--help");
        HeadStart.on("build").join();
        // Last, since it ends the process.
        Main.main(new String[] {"simulate", table.toString()});
    }

    private static void run(String... arguments) {
        StringWriter said = new StringWriter();
        if (Main.run(new PrintWriter(said), new PrintWriter(said), arguments) != 0) {
            throw new IllegalStateException(said.toString());
        }
    }
}
