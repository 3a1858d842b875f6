package org.anserlin.internal.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Changes a folder's files all together. New files are first written beside the package. A journal then lists the
 * renames, which take every old file out before they bring a new one in, so that two designs never mix. Deleting the
 * journal commits; while it exists, the renames can be undone, by this run or the next.
 */
final class Transaction {
    static final String OWN_FOLDER = ".anserlin";

    private static final String WORK = OWN_FOLDER + "/work";
    private static final String JOURNAL = WORK + "/journal";
    private static final String WITHIN = "((?:\\.anserlin/)?\\w[\\w.-]*+(?:/\\w[\\w.-]*+)*+)";
    private static final Pattern LINE = Pattern.compile("(\\S+) " + WITHIN + " " + WITHIN);

    private record Rename(String hash, String from, String to) {}

    private final Path folder;
    private final Disk disk;
    private final List<Rename> outgoing = new ArrayList<>();
    private final List<Rename> incoming = new ArrayList<>();

    Transaction(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
    }

    void remove(String path) throws IOException {
        move(path, WORK + "/old-" + outgoing.size());
    }

    void move(String path, String newPath) throws IOException {
        outgoing.add(new Rename(Disk.hash(folder.resolve(path)), path, newPath));
    }

    /** The path must be free, or be removed or moved by this transaction. {@code hash} is the content's SHA-256. */
    void add(String path, byte[] content, String hash) throws IOException {
        String staged = WORK + "/new-" + incoming.size();
        disk.write(folder.resolve(staged), content);
        incoming.add(new Rename(hash, staged, path));
    }

    void commit() throws IOException {
        List<Rename> renames = new ArrayList<>(outgoing);
        renames.addAll(incoming);
        String journal = renames.stream()
                .map(rename -> rename.hash + " " + rename.from + " " + rename.to + "\n")
                .collect(Collectors.joining());
        disk.write(folder.resolve(JOURNAL), journal.getBytes(StandardCharsets.UTF_8));
        for (Rename rename : renames) {
            disk.move(folder.resolve(rename.from), folder.resolve(rename.to));
        }
        Files.delete(folder.resolve(JOURNAL));
    }

    /** After {@link #commit}: drops the old files, and the folders that they leave empty. */
    void tidy() throws IOException {
        Disk.deleteTree(folder.resolve(WORK));
        for (Rename rename : outgoing) {
            Disk.prune(folder.resolve(rename.from), folder);
        }
    }

    static boolean isUnfinished(Path folder) {
        return Disk.exists(folder.resolve(WORK));
    }

    /** Undoes whatever was not committed. It may itself be cut short and run again. */
    static void rollBack(Path folder, Disk disk) throws IOException {
        Path journal = folder.resolve(JOURNAL);
        if (Disk.exists(journal)) {
            List<String> lines = Files.readAllLines(journal, StandardCharsets.ISO_8859_1);
            for (int i = lines.size() - 1; i >= 0; i--) {
                Matcher line = LINE.matcher(lines.get(i));
                if (line.matches()) {
                    undo(new Rename(line.group(1), line.group(2), line.group(3)), folder, disk);
                }
            }
            Files.delete(journal);
        }
        Disk.deleteTree(folder.resolve(WORK));
    }

    /** A file that the user has changed since the rename stays where it is. */
    private static void undo(Rename rename, Path folder, Disk disk) throws IOException {
        Path from = folder.resolve(rename.from);
        Path to = folder.resolve(rename.to);
        if (!Disk.exists(from) && Disk.exists(to) && Disk.hash(to).equals(rename.hash)) {
            disk.move(to, from);
        }
        Disk.prune(to, folder);
    }
}
