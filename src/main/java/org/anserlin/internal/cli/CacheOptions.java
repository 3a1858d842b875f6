package org.anserlin.internal.cli;

import org.anserlin.internal.cache.ResultCache;
import picocli.CommandLine.Option;

/** For the commands that solve. */
final class CacheOptions {
    @Option(names = "--no-cache", description = "Neither use nor store the results of earlier runs.")
    private boolean off;

    ResultCache cache() {
        return off ? ResultCache.OFF : ResultCache.ofUser();
    }
}
