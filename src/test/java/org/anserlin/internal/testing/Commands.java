package org.anserlin.internal.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.anserlin.internal.cli.Main;

/** Runs the command line in this process. */
public final class Commands {
    private Commands() {}

    public static Tools.Result anserlin(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Tools.Result(status, out.toString(), err.toString());
    }
}
