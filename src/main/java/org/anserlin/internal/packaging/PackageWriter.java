package org.anserlin.internal.packaging;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.export.PackageFiles;
import org.anserlin.internal.files.FileFaults;
import org.anserlin.internal.json.DesignJson;
import org.anserlin.internal.numerics.Parallel;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Puts one package in a folder, whole or not at all. What the user can mend is an {@link InputException}; a fault of
 * the disk is an {@link UncheckedIOException} with a message for the user.
 */
public final class PackageWriter {
    /** A package with its design.json is whole, so that file leaves first and arrives last. */
    private static final Comparator<String> DESIGN_LAST = Comparator.comparing(DesignJson.FILE_NAME::equals);

    /** How a write treats what is there already. */
    public enum Option {
        /** Edited and foreign files in the way are moved into a {@code kept-N} folder, where they would stop the write. */
        FORCE,
        /** Only some formats are in hand. The folder's others stay, if they are of the same design. */
        SOME_FORMATS
    }

    private final Path folder;
    private final Disk disk;
    private final Manifest atStart;

    PackageWriter(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
        try {
            checkWritable();
            if (Transaction.isUnfinished(folder)) {
                FolderLock.holding(folder, () -> {
                    Transaction.rollBack(folder, disk);
                    return folder;
                });
            }
            atStart = Manifest.read(folder);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Call before long work: it refuses a folder that cannot be written, and restores one that a killed run left. */
    public static PackageWriter into(Path folder) {
        return new PackageWriter(folder, new Disk());
    }

    /** Returns sentences for the user on what became of their own files. */
    public List<String> write(PackageFiles files, List<Option> options) {
        Path existing = nearestExisting();
        try {
            return FolderLock.holding(folder, () -> {
                Transaction.rollBack(folder, disk);
                try {
                    return replace(files, options);
                } catch (IOException | RuntimeException e) {
                    abandon(existing, e);
                    throw e;
                }
            });
        } catch (IOException e) {
            throw fault(e);
        }
    }

    private List<String> replace(PackageFiles source, List<Option> options) throws IOException {
        Manifest before = Manifest.read(folder);
        byte[] design = source.contents().get(DesignJson.FILE_NAME);
        boolean sameDesign = Objects.equals(
                design == null ? null : DigestUtils.sha256Hex(design),
                before.hashes().get(DesignJson.FILE_NAME));
        if (!before.equals(atStart) && !before.hashes().isEmpty() && !sameDesign) {
            throw new FolderLock.HeldException();
        }
        SortedMap<String, String> after =
                new TreeMap<>(sameDesign && options.contains(Option.SOME_FORMATS) ? before.hashes() : Map.of());
        after.keySet().removeAll(source.guidePaths());
        Map<String, byte[]> files = source.contentsBeside(after.keySet().stream()
                .filter(path -> Disk.exists(folder.resolve(path)))
                .collect(Collectors.toSet()));
        Map<String, String> made = new TreeMap<>(
                Parallel.eachOnce(List.copyOf(files.keySet()), path -> DigestUtils.sha256Hex(files.get(path))));
        after.putAll(made);
        Changes changes = new Changes(folder, before, new Manifest(after), made, options.contains(Option.FORCE));
        if (!changes.obstacles.isEmpty()) {
            throw new InputException(changes.obstacles);
        }
        List<String> notes = new ArrayList<>();
        changes.leftAsEdited.forEach(
                path -> notes.add(path + " keeps your edits: this build did not change it. --force would restore it."));
        Transaction transaction = new Transaction(folder, disk);
        for (String path :
                changes.removed.stream().sorted(DESIGN_LAST.reversed()).toList()) {
            transaction.remove(path);
        }
        String kept = freeKeptFolder();
        for (String path : changes.setAside) {
            transaction.move(path, kept + "/" + path);
            notes.add("Your " + path + " is now " + kept + "/" + path + ".");
        }
        if (Disk.exists(folder.resolve(Manifest.PATH))) {
            transaction.remove(Manifest.PATH);
        }
        byte[] manifest = new Manifest(after).bytes();
        transaction.add(Manifest.PATH, manifest, DigestUtils.sha256Hex(manifest));
        for (String path : changes.added.stream().sorted(DESIGN_LAST).toList()) {
            transaction.add(path, Objects.requireNonNull(files.get(path)), Objects.requireNonNull(made.get(path)));
        }
        transaction.commit();
        try {
            transaction.tidy();
        } catch (IOException e) {
            notes.add("Some old files remain under " + Transaction.OWN_FOLDER + ": " + FileFaults.reason(e) + ".");
        }
        return notes;
    }

    /** Restores the earlier package; where there was none, leaves no trace of ours. */
    private void abandon(Path existing, Exception failure) {
        try {
            Transaction.rollBack(folder, disk);
            if (!Disk.exists(folder.resolve(Manifest.PATH))) {
                Files.deleteIfExists(folder.resolve(FolderLock.PATH));
                Disk.prune(folder.toAbsolutePath().resolve(FolderLock.PATH), existing);
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private String freeKeptFolder() {
        int number = 1;
        while (Disk.exists(folder.resolve("kept-" + number))) {
            number++;
        }
        return "kept-" + number;
    }

    private void checkWritable() throws IOException {
        Path existing = nearestExisting();
        if (!Files.isDirectory(existing)) {
            throw new InputException(Problem.at(
                    existing.toString(), "this is a file, where a folder is needed.", "Choose another output folder."));
        }
        // Files.isWritable goes by Windows's access lists, and under Wine denies a folder that can be written.
        if (!existing.toFile().canWrite()) {
            throw new AccessDeniedException(existing.toString());
        }
    }

    private Path nearestExisting() {
        Path path = folder.toAbsolutePath();
        while (!Disk.exists(path) && path.getParent() != null) {
            path = path.getParent();
        }
        return path;
    }

    private UncheckedIOException fault(IOException e) {
        if (e instanceof FolderLock.HeldException) {
            return new UncheckedIOException(
                    folder + ": another run is using this folder, so nothing was written.\n"
                            + "Run again when it has finished, or give each run its own folder.",
                    e);
        }
        String file =
                e instanceof FileSystemException named && named.getFile() != null ? " (" + named.getFile() + ")" : "";
        String state = Transaction.isUnfinished(folder)
                ? "The next run into this folder restores the earlier package."
                : "Nothing was changed.";
        return new UncheckedIOException(
                folder + ": cannot write the package: " + FileFaults.reason(e) + file + ".\n" + state
                        + " Check the free space and the permissions, and close any program that has its files open.",
                e);
    }
}
