package org.anserlin.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code anserlin} command. */
@Command(
        name = "anserlin",
        description = "Designs circularly polarised antenna arrays, and writes the files to build them.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            BuildCommand.class,
            ServeCommand.class,
            ElementCommand.class,
            ExportCommand.class,
            SimulateCommand.class,
            RephaseCommand.class,
            InspectCommand.class,
            CableCommand.class,
            CurvesCommand.class,
            PartsCommand.class,
            CommandLine.HelpCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    private final Failures failures = new Failures(() -> debug);

    /** The jar's manifest has the version. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"anserlin " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter err = writer(FileDescriptor.err);
        AtomicBoolean finished = new AtomicBoolean();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!finished.get()) {
                err.println("Stopped. No package is left half written.");
            }
        }));
        int status = run(writer(FileDescriptor.out), err, arguments);
        finished.set(true);
        System.exit(status);
    }

    /** Returns the exit status: 0 done; 2 the input is wrong or cannot be realised; 1 anything else. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        int status;
        try {
            status = main.commandLine(arguments).setOut(out).setErr(err).execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
            status = main.failures.report(e, err);
        }
        if (out.checkError() && status == ExitCode.OK) {
            err.println("cannot write to standard output.");
            status = ExitCode.SOFTWARE;
        }
        err.flush();
        return status;
    }

    /** When the first argument names a command, picocli need not read the others. */
    private CommandLine commandLine(String[] arguments) {
        CommandLine root = new CommandLine(this);
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command != CommandLine.HelpCommand.class
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        // Only this constructor applies a command's model transformer.
        (named.isEmpty() ? COMMANDS : named).forEach(command -> root.addSubcommand(new CommandLine(command)));
        if (named.isEmpty()) {
            CommandLine completion = new CommandLine(new AutoComplete.GenerateCompletion());
            completion.getCommandSpec().usageMessage().description("Print a completion script for bash and zsh.");
            root.addSubcommand("completion", completion);
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setSubcommandsCaseInsensitive(true)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }

    /** In UTF-8 whatever the locale, but for a Windows console, which has a code page of its own. */
    private static PrintWriter writer(FileDescriptor stream) {
        java.io.Console terminal = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = terminal != null && isTerminal(terminal) ? terminal.charset() : StandardCharsets.UTF_8;
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
    }

    /** Java 22 to 24 have a console even when output is redirected. Before them, there is no need to ask. */
    private static boolean isTerminal(java.io.Console console) {
        try {
            return (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
