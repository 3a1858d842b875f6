package org.anserlin.internal.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.export.ExportSource;
import org.anserlin.internal.export.Exporter;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.export.order.OrderSheet;
import org.anserlin.internal.json.DesignJson;

/**
 * Exporters at work side by side. They may start before the design is solved: each reads what it needs besides, such as
 * its template, and then waits for the design.
 */
public final class ExportRun implements AutoCloseable {
    private final CompletableFuture<ArrayDesign> solved = new CompletableFuture<>();
    private final PackageFiles files = new PackageFiles();
    private final ExecutorService threads =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private final List<CompletableFuture<Void>> running;

    public ExportRun(List<Exporter> exporters, Templates templates) {
        ExportSource source = new ExportSource(solved, templates);
        running = exporters.stream()
                .map(exporter -> CompletableFuture.runAsync(() -> export(exporter, source), threads))
                .toList();
    }

    /** {@code design.json} and the exporters' files, held in memory. Call it once. */
    public PackageFiles filesOf(ArrayDesign design) {
        solved.complete(design);
        files.add(DesignJson.FILE_NAME, DesignJson.write(design));
        files.addGuide(OrderSheet.PATH, held -> OrderSheet.text(design, held));
        try {
            running.forEach(CompletableFuture::join);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error fatal) {
                throw fatal;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
        return files;
    }

    /**
     * Frees the exporters that still wait for a design. None is interrupted: that could break off the start of a library,
     * which would then stay unusable for as long as this Java runs.
     */
    @Override
    public void close() {
        solved.cancel(false);
        threads.shutdown();
    }

    private void export(Exporter exporter, ExportSource source) {
        if (solved.isCancelled()) {
            return;
        }
        try {
            exporter.export(source, files);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the " + exporter.format() + " files: " + e.getMessage(), e);
        }
    }
}
