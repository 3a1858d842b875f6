package org.anserlin.internal.diagnostics;

/** Receives one line for each step of long work. May be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = step -> {};

    void report(String step);
}
