package org.anserlin.internal.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;
import org.anserlin.internal.text.Hashes;

/** A hash of the program's jar or class folder, so that changed code never meets old results. */
final class CodeFingerprint {
    private CodeFingerprint() {}

    /** Empty when the code does not come from plain files. */
    static Optional<String> ofThisProgram() {
        CodeSource source = CodeFingerprint.class.getProtectionDomain().getCodeSource();
        if (source == null || !"file".equals(source.getLocation().getProtocol())) {
            return Optional.empty();
        }
        try {
            return Optional.of(of(Path.of(source.getLocation().toURI())));
        } catch (IOException | UncheckedIOException | URISyntaxException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    static String of(Path jarOrFolder) throws IOException {
        StringBuilder hashes = new StringBuilder();
        try (Stream<Path> files = Files.walk(jarOrFolder.toRealPath())) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                hashes.append(Hashes.sha256(Files.readAllBytes(file)));
            }
        }
        return Hashes.sha256(hashes.toString().getBytes(StandardCharsets.UTF_8));
    }
}
