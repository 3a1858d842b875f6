package org.anserlin.internal.cache;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where each system keeps a user's caches. */
final class CacheFolder {
    private CacheFolder() {}

    /** Empty for an account with no home. */
    static Optional<Path> ofUser(Map<String, String> environment, String system, String accountHome) {
        try {
            Optional<Path> chosen = variable(environment, "ANSERLIN_CACHE");
            if (chosen.isPresent()) {
                return chosen;
            }
            Path home = variable(environment, "HOME").orElseGet(() -> Path.of(accountHome));
            Path caches;
            if (system.startsWith("Windows")) {
                caches = variable(environment, "LOCALAPPDATA").orElse(home.resolve("AppData/Local"));
            } else if (system.startsWith("Mac")) {
                caches = home.resolve("Library/Caches");
            } else {
                caches = variable(environment, "XDG_CACHE_HOME").orElse(home.resolve(".cache"));
            }
            return Optional.of(caches.resolve("anserlin")).filter(Path::isAbsolute);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    private static Optional<Path> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
