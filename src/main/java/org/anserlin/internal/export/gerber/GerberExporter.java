package org.anserlin.internal.export.gerber;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.anserlin.internal.design.Design;
import org.anserlin.internal.drawing.board.Board;
import org.anserlin.internal.drawing.board.Boards;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.spec.Spec;

/** Writes gerber/: one zip for each board, with no folders inside, ready to upload. */
public final class GerberExporter implements Exporter {
    /** Any fixed time keeps the zip the same from run to run. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public String format() {
        return "gerber";
    }

    @Override
    public void export(Design design, Templates templates, PackageFiles files) throws IOException {
        write(Boards.of(design), design.spec(), files);
    }

    /** For boards that are already laid out. */
    public static void write(Boards boards, Spec spec, PackageFiles files) throws IOException {
        for (Board board : boards.all()) {
            String stem = PackageFiles.fileStem(spec.name()) + "-" + board.name();
            files.add(
                    "gerber/" + stem + ".zip",
                    zip(board, new Project(spec.name(), spec.drawings().revision(), stem)));
            if (board.hasCircuit()) {
                files.add("gerber/" + stem + "-placement.csv", AssemblyTables.placement(board));
                files.add("gerber/" + stem + "-parts.csv", AssemblyTables.parts(board));
            }
        }
    }

    private static byte[] zip(Board board, Project project) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Film film : Film.of(board)) {
                add(zip, project.fileName(film.fileEnding), FilmWriter.file(board, film, project));
            }
            for (DrillFile drills : DrillFile.of(board)) {
                add(zip, project.fileName(drills.fileEnding()), drills.text());
            }
            add(zip, project.fileName("job.gbrjob"), JobWriter.file(board, project));
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, String text) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
