package org.anserlin.internal.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.FileNames;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.Zips;
import org.anserlin.internal.export.kicad.KicadClipboard;
import org.anserlin.internal.packaging.Formats;
import org.anserlin.internal.packaging.KicadProject;
import org.anserlin.internal.packaging.PackageWriter;
import org.jspecify.annotations.Nullable;

/** Makes what leaves the designer, by the same steps as {@code build}. One package is made at a time. */
final class Delivery {
    private final @Nullable Path packageFolder;
    private final @Nullable KicadProject kicad;

    Delivery(DesignerServer.Scope scope) {
        packageFolder = scope.packageFolder();
        kicad = scope.kicad();
        if (packageFolder != null) {
            PackageWriter.into(packageFolder);
        }
    }

    /** For the names of downloads. */
    static String stem(ArrayDesign design) {
        return FileNames.stem(design.spec().name()) + (design.asBuilt() == null ? "" : "-as-built");
    }

    synchronized byte[] zip(ArrayDesign design) throws IOException {
        Map<String, byte[]> inFolder = new TreeMap<>();
        files(design).contents().forEach((path, content) -> inFolder.put(stem(design) + "/" + path, content));
        return Zips.of(inFolder);
    }

    /** Returns sentences for the user. */
    synchronized List<String> write(ArrayDesign design) {
        if (packageFolder == null) {
            throw Exchange.malformed();
        }
        PackageWriter writer = PackageWriter.into(packageFolder);
        PackageFiles files = files(design);
        List<String> notes = new ArrayList<>(writer.write(files, List.of()));
        notes.add("Wrote " + files.contents().size() + " files to " + packageFolder + ".");
        return notes;
    }

    KicadClipboard clipboard(ArrayDesign design) {
        return kicad == null ? KicadClipboard.of(design) : kicad.clipboard(design);
    }

    /** Returns sentences for the user. */
    synchronized List<String> writeForKicad(ArrayDesign design) {
        if (kicad == null) {
            throw Exchange.malformed();
        }
        return kicad.write(design);
    }

    private static PackageFiles files(ArrayDesign design) {
        return Formats.make(design, Formats.ALL, Templates.BUILT_IN);
    }
}
