package org.anserlin.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.packaging.KicadProject;
import org.anserlin.internal.serve.DesignerServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Open the designer in a browser. It runs on this computer, until Ctrl+C.")
final class ServeCommand implements Runnable {
    private static final int HIGHEST_PORT = 65_535;

    /** A browser wakes a hidden page only once a minute. */
    private static final Duration LONGEST_IDLE = Duration.ofMinutes(10);

    @Parameters(
            paramLabel = "DESIGN_FILE",
            arity = "0..1",
            description = "The file to edit, or to make at the first save. Without one, start from a preset.")
    private @Nullable Path file;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "0 takes a free one. The default is " + DesignerServer.USUAL_PORT + ", or else a free one.")
    private @Nullable Integer port;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Let the page write the package to this folder, as well as download it.")
    private @Nullable Path packageFolder;

    @Option(
            names = "--kicad-project",
            paramLabel = "PATH",
            description = "Let the page write beside this KiCad project. The file is by default its anserlin.toml.")
    private @Nullable Path kicadProject;

    @Option(names = "--idle-exit", description = "Stop when no page has been open for ten minutes.")
    private boolean idleExit;

    @Mixin
    private final CacheOptions cache = new CacheOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Progress progress = console.progress();
        try (DesignerServer server = start()) {
            console.out().println("The designer is at " + server.address());
            progress.notice("Press Ctrl+C to stop it.");
            if (!noBrowser) {
                DesktopBrowser.open(
                        server.address(),
                        () -> progress.notice("No browser could be started. Open that address in one."));
            }
            while (!idleExit || server.idle().compareTo(LONGEST_IDLE) < 0) {
                TimeUnit.SECONDS.sleep(10);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private DesignerServer start() {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new InputException(
                    Problem.at("--port", "it must be from 0 to " + HIGHEST_PORT + ".", "Give 0 to take a free one."));
        }
        KicadProject kicad = kicadProject == null ? null : KicadProject.at(kicadProject);
        DesignerServer.Scope scope = new DesignerServer.Scope(
                file == null && kicad != null ? kicad.designFile() : file,
                packageFolder,
                kicad,
                cache.cache(),
                fault -> fault.printStackTrace(console.err()));
        String reason = "";
        for (int each : port == null ? List.of(DesignerServer.USUAL_PORT, 0) : List.of(port)) {
            try {
                return DesignerServer.start(scope, each);
            } catch (DesignerServer.PortRefused refused) {
                reason = "port " + each + " cannot be used: " + refused.getMessage() + ".";
            }
        }
        throw new InputException(Problem.at(
                "--port",
                reason,
                "If a designer is running there, use its page. Or give --port 0 to take a free port."));
    }
}
