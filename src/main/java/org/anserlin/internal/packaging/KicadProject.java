package org.anserlin.internal.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.kicad.GuestLibrary;
import org.anserlin.internal.export.kicad.KicadClipboard;
import org.anserlin.internal.files.TextFile;

/**
 * A user's KiCad project, beside which packages are written. Of the user's own files only the table of footprint
 * libraries is touched, and it only gains a line.
 */
public record KicadProject(Path folder) {
    private static final String TABLE = "fp-lib-table";
    private static final int MOST_TABLE_BYTES = 1024 * 1024;

    /** From the project's folder, or any file in it. */
    public static KicadProject at(Path place) {
        Path absolute = place.toAbsolutePath().normalize();
        if (!Files.exists(absolute)) {
            throw new InputException(Problem.at(
                    place.toString(),
                    "there is no such KiCad project.",
                    "Save the board first, and give its file or folder."));
        }
        return new KicadProject(Files.isDirectory(absolute) ? absolute : Objects.requireNonNull(absolute.getParent()));
    }

    /** Where the designer keeps this project's design. It need not exist. */
    public Path designFile() {
        return folder.resolve("anserlin.toml");
    }

    /** Its footprints name the design's library once that has been written. */
    public KicadClipboard clipboard(ArrayDesign design) {
        GuestLibrary library = new GuestLibrary(design.spec().name());
        return KicadClipboard.of(design, table().contains(library.path()) && names(table(), library));
    }

    /** The whole package, and a library for this project. Returns sentences for the user. */
    public List<String> write(ArrayDesign design) {
        return write(design, Formats.ALL);
    }

    /** With only some of the package's formats. */
    public List<String> write(ArrayDesign design, List<Exporter> formats) {
        GuestLibrary library = new GuestLibrary(design.spec().name());
        PackageWriter writer = PackageWriter.into(folder.resolve(library.packageFolder()));
        PackageFiles files = Formats.make(
                design, Stream.concat(formats.stream(), Stream.of(library)).toList(), Templates.BUILT_IN);
        List<String> notes = new ArrayList<>(List.of("The package is in " + library.packageFolder()
                + " beside the project: the boards in kicad, the 3D models in step, and the build sheet."));
        // The writer's advice names options of the command line, which are not at hand here.
        try {
            writer.write(files, List.of()).forEach(note -> notes.add(note.replaceFirst(" --force .*", "")));
        } catch (InputException inTheWay) {
            throw new InputException(inTheWay.problems().stream()
                    .map(problem -> new Problem(
                            problem.place(),
                            null,
                            problem.cause(),
                            "Close it and move it out of " + library.packageFolder()
                                    + ", or give the design another name."))
                    .toList());
        }
        notes.add(listed(library));
        return notes;
    }

    private String listed(GuestLibrary library) {
        String byHand = " Add " + library.path() + " under Preferences > Manage Footprint Libraries.";
        try {
            String old = table();
            if (old.contains(library.path())) {
                return "The library " + library.nickname()
                        + " is up to date. Footprints on the board are not: delete the old array, and paste the new one.";
            }
            String table = old.isBlank() ? "(fp_lib_table\n)\n" : old;
            if (names(table, library)
                    || !table.contains("(fp_lib_table")
                    || !table.stripTrailing().endsWith(")")) {
                return TABLE + " was left alone, as it is damaged or has another " + library.nickname() + "." + byHand;
            }
            int end = table.lastIndexOf(')');
            String lineEnd = table.contains("\r\n") ? "\r\n" : "\n";
            saveTable(table.substring(0, end) + "  " + library.tableRow() + lineEnd + table.substring(end));
            return "The footprints are the project's library " + library.nickname()
                    + ". KiCad lists it once the project is opened again.";
        } catch (IOException | InputException e) {
            return TABLE + " cannot be read or written." + byHand;
        }
    }

    private static boolean names(String table, GuestLibrary library) {
        return Pattern.compile("\\(name\\s+\"?" + Pattern.quote(library.nickname()) + "\"?\\s*\\)")
                .matcher(table)
                .find();
    }

    /** Byte for byte, as Latin-1; empty if there is none. */
    private String table() {
        Path file = folder.resolve(TABLE);
        return Files.exists(file)
                ? new String(TextFile.bytes(file, MOST_TABLE_BYTES), StandardCharsets.ISO_8859_1)
                : "";
    }

    private void saveTable(String table) throws IOException {
        Path file = folder.resolve(TABLE);
        if (!Files.exists(file)) {
            Files.writeString(file, table, StandardCharsets.ISO_8859_1, StandardOpenOption.CREATE_NEW);
            return;
        }
        Path real = file.toRealPath();
        Path draft = Files.createTempFile(real.getParent(), TABLE, ".new");
        try {
            Files.copy(real, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.writeString(draft, table, StandardCharsets.ISO_8859_1);
            Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
