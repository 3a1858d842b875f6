package org.anserlin.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.files.Json;

/**
 * Runs the command again in a second Java, which has the optimising compiler. The launchers leave that compiler off,
 * because it adds two thirds to the work of a small design, and a running Java cannot turn it on.
 */
final class OptimisedRun {
    /** The launchers set it when the choice of compiler is theirs and not the user's. */
    private static final String QUICK_COMPILER = "ANSERLIN_QUICK_COMPILER";

    /** The optimising compiler is a loss at 6 elements, and a gain at 60. */
    private static final int FEWEST_ELEMENTS = 40;

    /** Ends the command here, since the second Java has done it. */
    static final class Done extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;

        Done(int status) {
            this.status = status;
        }
    }

    private OptimisedRun() {}

    /** Returns only if the command should go on in this Java. Call it before anything is printed or written. */
    static void ifLarge(double elements, Console console) {
        List<String> arguments = console.commandLine().getParseResult().originalArgs();
        if (System.getenv(QUICK_COMPILER) == null
                || elements < FEWEST_ELEMENTS
                || arguments.stream().anyMatch(OptimisedRun::namesAPipe)) {
            return;
        }
        try {
            Process second = secondJava().start();
            // Not on its command line, which Windows would split and unquote by other rules.
            second.getOutputStream().write((Json.MAPPER.writeValueAsString(arguments) + "\n").getBytes(UTF_8));
            second.getOutputStream().flush();
            Thread progress = new Thread(() -> second.errorReader(UTF_8).lines().forEach(console.err()::println));
            progress.start();
            second.inputReader(UTF_8).lines().forEach(console.out()::println);
            progress.join();
            throw new Done(second.waitFor());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot start a second Java: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Which cannot be read a second time. */
    private static boolean namesAPipe(String argument) {
        File file = new File(argument);
        return argument.matches("(.*=)?/(dev|proc)/.*") || (file.exists() && !file.isFile() && !file.isDirectory());
    }

    private static ProcessBuilder secondJava() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-XX:TieredStopAtLevel=4", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), OptimisedRun.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command);
        // Java's own variables are among the input arguments already.
        List.of(QUICK_COMPILER, "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                .forEach(builder.environment()::remove);
        return builder;
    }

    /** The second Java. Its input ends when the first Java does, however that was stopped, and then it stops too. */
    public static void main(String[] none) throws IOException {
        BufferedReader first = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        String[] arguments = Json.MAPPER.readValue(first.readLine(), String[].class);
        Thread watch = new Thread(() -> {
            first.lines().forEach(nothing -> {});
            System.exit(1);
        });
        watch.setDaemon(true);
        watch.start();
        System.exit(Main.run(
                new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }
}
