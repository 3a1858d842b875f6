package org.anserlin.internal.cli;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Opens an address in the user's browser. Java's own way needs a display connection, which this program forgoes. */
final class DesktopBrowser {
    private static final int PATIENCE_SECONDS = 5;

    private DesktopBrowser() {}

    /** Runs {@code failed} if no browser could be started. */
    static void open(URI address, Runnable failed) throws InterruptedException {
        List<String> command = new ArrayList<>(opener(System.getenv("BROWSER"), System.getProperty("os.name")));
        command.add(address.toString());
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            // A browser that is started directly runs on; an opener that finds none ends at once.
            if (opener.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && opener.exitValue() != 0) {
                failed.run();
            }
        } catch (IOException e) {
            failed.run();
        }
    }

    static List<String> opener(@Nullable String chosen, String system) {
        if (chosen != null && !chosen.isBlank()) {
            return List.of(chosen);
        }
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler");
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
    }
}
