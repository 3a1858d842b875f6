package org.anserlin.internal.export;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.manufacture.board.Boards;
import org.anserlin.internal.manufacture.solid.Assembly;
import org.anserlin.internal.manufacture.solid.MeshedAssembly;
import org.jspecify.annotations.Nullable;

/**
 * What one package is written from: the design, the templates, and the costly models that several formats share. Each
 * model is made once, when a format first asks for it. Thread-safe.
 */
public final class ExportSource {
    /** The assembly is to look at, not to make. */
    private static final double VIEW_CHORD_ERROR_MM = 0.1;

    private final CompletableFuture<ArrayDesign> design;
    private final Templates templates;
    private final Once<Boards> boards = new Once<>();
    private final Once<List<Assembly>> jigs = new Once<>();
    private final Once<MeshedAssembly> view = new Once<>();

    private static final class Once<T> {
        private @Nullable T value;

        synchronized T get(Supplier<T> make) {
            if (value == null) {
                value = make.get();
            }
            return value;
        }
    }

    public ExportSource(ArrayDesign design, Templates templates) {
        this(CompletableFuture.completedFuture(design), templates);
    }

    public ExportSource(CompletableFuture<ArrayDesign> design, Templates templates) {
        this.design = design;
        this.templates = templates;
    }

    /** Waits until it is solved, so an exporter should first do what does not depend on it. */
    public ArrayDesign design() {
        return design.join();
    }

    public Templates templates() {
        return templates;
    }

    public Boards boards() {
        return boards.get(() -> Boards.unnamed(design()).named(design().spec().name()));
    }

    /** One for each distinct folded element. */
    public List<Assembly> jigs() {
        return jigs.get(() ->
                MadeParts.of(design()).folded().stream().map(Assembly::jig).toList());
    }

    /** The whole array, as triangles. */
    public MeshedAssembly view() {
        return view.get(() -> MeshedAssembly.of(Assembly.of(design()), VIEW_CHORD_ERROR_MM));
    }
}
