package org.anserlin.internal.tools;

import java.io.IOException;

/** Runs the JMH benchmarks. Arguments are JMH's own. */
public final class Jmh {
    private Jmh() {}

    public static void main(String[] arguments) throws IOException {
        org.openjdk.jmh.Main.main(arguments);
    }
}
