package org.anserlin.internal.serve;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.edit.DesignText;
import org.anserlin.internal.files.FileFaults;
import org.anserlin.internal.files.TextFile;
import org.anserlin.internal.measurement.FileKind;
import org.anserlin.internal.settings.TomlSettings;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * The design file that the command named. Its <em>stamp</em> is a hash of its bytes, and is empty while there is no
 * file. A save must bring the stamp of the version that it would replace.
 */
final class OpenedFile {
    private final Path path;
    private String stamp = "";
    private String text = "";

    /** Of the last version that did not come from the page. */
    private NamedFiles named;

    record Version(String text, String stamp) {}

    /** Refuses what could never be saved to, or is plainly not a design file. */
    OpenedFile(Path path) {
        this.path = path;
        named = new NamedFiles(path, Set.of());
        if (Files.exists(path)) {
            Version first = FileKind.DESIGN_FILE.read(path, this::read);
            if (new DesignText(first.text()).values().isEmpty()) {
                FileKind.DESIGN_FILE.require(path);
            }
        } else if (!Files.isDirectory(folderOf(path))) {
            throw new InputException(Problem.at(
                    path.toString(), "there is no such file, and no folder to make it in.", "Check the path."));
        }
    }

    Path path() {
        return path;
    }

    synchronized NamedFiles named() {
        return named;
    }

    /** As it now stands on the disk. */
    synchronized Version read() {
        refresh();
        return new Version(text, stamp);
    }

    /** Returns the new stamp; or nothing, having written nothing, if the file is no longer as stamped. */
    synchronized Optional<String> save(DesignText edited, String expectedStamp) {
        named.requireNoOthers(edited);
        byte[] original = bytes();
        if (!stampOf(original).equals(expectedStamp)) {
            return Optional.empty();
        }
        byte[] content = edited.bytes(original == null ? new byte[0] : original);
        if (content.length > TomlSettings.MOST_BYTES) {
            throw new InputException(
                    Problem.at(path.toString(), "the file would be larger than a design file may be.", "Shorten it."));
        }
        try {
            if (!replace(content, expectedStamp)) {
                return Optional.empty();
            }
        } catch (IOException e) {
            throw new InputException(Problem.at(
                    path.toString(),
                    "cannot be saved: " + FileFaults.reason(e) + ".",
                    "The file is unchanged. Check its permissions and the free space, or download the design file."));
        }
        text = edited.text();
        stamp = stampOf(content);
        return Optional.of(stamp);
    }

    /** Writes beside the file and then renames, so that a failure leaves the old one whole. A link stays a link. */
    private boolean replace(byte[] content, String expectedStamp) throws IOException {
        boolean exists = Files.exists(path);
        Path target = exists ? path.toRealPath() : path;
        if (exists && !target.toFile().canWrite()) {
            throw new AccessDeniedException(path.toString());
        }
        Path fresh = target.resolveSibling(".anserlin-" + UUID.randomUUID() + ".tmp");
        try {
            Files.write(fresh, content, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(fresh, Files.getPosixFilePermissions(target));
            }
            // The write may have been slow.
            if (!stampOf(bytes()).equals(expectedStamp)) {
                return false;
            }
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Files.deleteIfExists(fresh);
        }
    }

    private void refresh() {
        byte[] content = bytes();
        String now = stampOf(content);
        if (!now.equals(stamp)) {
            text = content == null ? "" : TextFile.decodeWords(content, path.toString());
            named = content == null ? named : NamedFiles.in(path, text);
            stamp = now;
        }
    }

    private byte @Nullable [] bytes() {
        if (!Files.exists(path)) {
            return null;
        }
        if (!Files.isRegularFile(path)) {
            throw new InputException(Problem.at(
                    path.toString(), "this is not an ordinary file.", "Name a design file, such as array.toml."));
        }
        return TextFile.bytes(path, TomlSettings.MOST_BYTES);
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static String stampOf(byte @Nullable [] content) {
        return content == null ? "" : DigestUtils.sha256Hex(content);
    }
}
