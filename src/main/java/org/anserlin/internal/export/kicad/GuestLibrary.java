package org.anserlin.internal.export.kicad;

import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.FileNames;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.manufacture.board.Footprint;

/**
 * A design's footprints for a user's own project, which holds the package in {@link #packageFolder()}. Those in the
 * package's {@code kicad/} would not find their 3D models from there.
 */
public record GuestLibrary(String designName) implements Exporter {
    private static final String FOLDER = "footprints.pretty";

    /** From the project's folder, with forward slashes. */
    public String packageFolder() {
        return "anserlin/" + FileNames.stem(designName);
    }

    public String nickname() {
        return "anserlin-" + FileNames.stem(designName);
    }

    /** From the project's folder. */
    public String path() {
        return packageFolder() + "/" + FOLDER;
    }

    /** Its entry in the project's {@code fp-lib-table}, on one line. */
    public String tableRow() {
        return KicadExporter.tableRow(nickname(), path()).print().strip().replaceAll("\\n *", " ");
    }

    @Override
    public String format() {
        return "footprint";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) {
        for (Footprint footprint : source.boards().library()) {
            files.add(
                    FOLDER + "/" + footprint.name() + ".kicad_mod",
                    FootprintWriter.libraryFile(footprint, links(true)));
        }
    }

    Links links(boolean listed) {
        return new Links(listed ? nickname() : "", packageFolder() + "/step", true);
    }
}
