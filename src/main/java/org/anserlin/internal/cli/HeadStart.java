package org.anserlin.internal.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.numerics.LinearAlgebra;

/** Loads a command's slowest libraries on another core, which would stand idle while options and input are read. */
final class HeadStart {
    private static final List<String> PACKAGING = List.of("build", "element", "export", "rephase");

    private HeadStart() {}

    /** Returns what must end before the program does: a library that is half unpacked would spoil the next run. */
    static CompletableFuture<?> on(String command) {
        if (PACKAGING.contains(command)) {
            inBackground(DesignJson::warmUp);
        }
        return command.equals("simulate")
                ? CompletableFuture.supplyAsync(LinearAlgebra::inUse, HeadStart::inBackground)
                : CompletableFuture.completedFuture(null);
    }

    static void forFormats(List<Exporter> exporters) {
        inBackground(() -> exporters.forEach(Exporter::warmUp));
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "head-start");
        thread.setDaemon(true);
        // The work itself meets the same failure, and reports it.
        thread.setUncaughtExceptionHandler((failed, failure) -> {});
        thread.start();
    }
}
