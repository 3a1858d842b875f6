package org.anserlin.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.anserlin.internal.analysis.Analysis;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.export.Templates;
import org.anserlin.internal.manufacture.Buildability;
import org.anserlin.internal.packaging.ExportRun;
import org.anserlin.internal.packaging.Formats;
import org.anserlin.internal.packaging.PackageWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For the commands that write a package. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The package's folder.")
    private Path folder = Path.of("");

    @Option(
            names = {"--formats", "--format"},
            paramLabel = "FORMAT",
            split = ",",
            completionCandidates = FormatNames.class,
            description = "Write only these, with design.json: ${COMPLETION-CANDIDATES}.")
    private List<String> formats = new ArrayList<>();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Its files replace the built-in templates of the same name.")
    private @Nullable Path templates;

    @Option(
            names = "--force",
            description = "Move edited or foreign files that are in the way into a folder named kept-N.")
    private boolean force;

    private @Nullable PackageWriter writer;

    /** For help and completion. */
    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Formats.names().iterator();
        }
    }

    /** Refuses, before long work, what would make the write fail. */
    void check() {
        Formats.named(formats);
        if (templates != null && !Files.isDirectory(templates)) {
            throw new InputException(Problem.at(
                    templates.toString(), "there is no such folder.", "Give --templates the folder that holds yours."));
        }
        writer = PackageWriter.into(folder);
    }

    /** Solves a new design while the templates are read, checks that it can be made, writes its package and prints the summary. */
    void write(Supplier<ArrayDesign> solve, Console console) {
        export(() -> Buildability.checked(solve.get()), console);
    }

    /** As {@link #write}, for a design that was checked when it was first written. */
    void rewrite(ArrayDesign design, Console console) {
        export(() -> design, console);
    }

    private void export(Supplier<ArrayDesign> solve, Console console) {
        if (writer == null) {
            check();
        }
        try (ExportRun run = new ExportRun(Formats.named(formats), new Templates(templates))) {
            ArrayDesign design = solve.get();
            console.progress().notice("Writing the package");
            store(design, run.filesOf(design), console);
        }
    }

    private void store(ArrayDesign design, PackageFiles files, Console console) {
        List<PackageWriter.Option> options = new ArrayList<>();
        if (force) {
            options.add(PackageWriter.Option.FORCE);
        }
        if (!formats.isEmpty()) {
            options.add(PackageWriter.Option.SOME_FORMATS);
        }
        List<String> notes = Objects.requireNonNull(writer).write(files, options);
        Summary.lines(design).forEach(console.out()::println);
        notes.forEach(console.out()::println);
        Analysis analysis = design.analysis();
        if (analysis != null
                && analysis.patterns().isEmpty()
                && files.contents().containsKey("patterns/README.txt")) {
            console.out()
                    .println(
                            "There are no .ffd, .ffe, .msi or sphere files: this design.json is from an earlier release, which did not store the whole pattern.");
        }
        int count = files.contents().size();
        console.out().println("Wrote " + count + (count == 1 ? " file to " : " files to ") + folder);
    }
}
