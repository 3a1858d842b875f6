package org.anserlin.internal.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.pdf.PdfExporter;
import org.anserlin.internal.numerics.LinearAlgebra;
import org.anserlin.internal.parts.Catalogue;

/** Loads a command's slowest libraries on another core, which would stand idle while options and input are read. */
final class HeadStart {
    private static final List<String> PACKAGING = List.of("build", "element", "export", "rephase");

    /** One thread, since there may be only one idle core. */
    private static final Executor BACKGROUND = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "head-start");
        thread.setDaemon(true);
        // The work itself meets the same failure, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        return thread;
    });

    private HeadStart() {}

    /** Returns what must end before the program does: a library that is half unpacked would spoil the next run. */
    static CompletableFuture<?> on(String command) {
        if (PACKAGING.contains(command)) {
            BACKGROUND.execute(Catalogue::builtIn);
            BACKGROUND.execute(PdfExporter::loadLibrary);
        }
        return command.equals("simulate")
                ? CompletableFuture.supplyAsync(LinearAlgebra::inUse, BACKGROUND)
                : CompletableFuture.completedFuture(null);
    }

    static void forFormats(List<Exporter> exporters, Templates templates) {
        BACKGROUND.execute(() -> exporters.forEach(exporter -> exporter.warmUp(templates)));
    }
}
