package org.anserlin.internal.export.kicad;

import static org.anserlin.internal.export.kicad.Sexpr.list;
import static org.anserlin.internal.export.kicad.Sexpr.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.FileNames;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.manufacture.board.Board;
import org.anserlin.internal.manufacture.board.Boards;
import org.anserlin.internal.manufacture.board.Footprint;
import org.anserlin.internal.spec.Spec;

/** Writes kicad/: a project for the ground plane and for each tile or sector board, and the footprint library that they share. */
public final class KicadExporter implements Exporter {
    @Override
    public String format() {
        return "kicad";
    }

    @Override
    public void export(ExportSource source, PackageFiles files) {
        write(source.boards(), source.design().spec(), files);
    }

    /** For boards that are already laid out. */
    public static void write(Boards boards, Spec spec, PackageFiles files) {
        String stem = FileNames.stem(spec.name());
        Map<String, Board> projects = new LinkedHashMap<>();
        if (boards.plane() != null) {
            projects.put(stem, boards.plane());
        }
        boards.smallBoards().forEach(board -> projects.put(stem + "-" + board.name(), board));
        projects.forEach((name, board) -> {
            files.add("kicad/" + name + ".kicad_pro", ProjectWriter.file(name + ".kicad_pro", board));
            files.add("kicad/" + name + ".kicad_pcb", BoardWriter.file(board, spec, stem));
            if (board.hasCircuit()) {
                files.add("kicad/" + name + ".kicad_sch", SchematicWriter.file(board, spec, stem));
                files.add("kicad/" + stem + ".kicad_sym", new Symbols(spec.polarization()).libraryFile());
                files.add("kicad/sym-lib-table", libraryTable("sym_lib_table", stem, ".kicad_sym"));
            }
        });
        for (Footprint footprint : boards.library()) {
            files.add(
                    "kicad/" + stem + ".pretty/" + footprint.name() + ".kicad_mod",
                    FootprintWriter.libraryFile(footprint, Links.inPackage(stem)));
        }
        files.add("kicad/fp-lib-table", libraryTable("fp_lib_table", stem, ".pretty"));
    }

    private static String libraryTable(String keyword, String stem, String ending) {
        return list(keyword).with(tableRow(stem, stem + ending)).print();
    }

    static Sexpr tableRow(String nickname, String pathFromProject) {
        return list("lib")
                .with(
                        text("name", nickname),
                        text("type", "KiCad"),
                        text("uri", "${KIPRJMOD}/" + pathFromProject),
                        text("options", ""),
                        text("descr", "ANSERLIN elements"));
    }
}
