package org.anserlin.internal.serve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.edit.DesignText;
import org.anserlin.internal.edit.FormField;
import org.anserlin.internal.edit.KeyChange;
import org.anserlin.internal.edit.Mistake;
import org.anserlin.internal.files.TextFile;
import org.anserlin.internal.packaging.KicadProject;
import org.anserlin.internal.settings.TomlSettings;
import org.anserlin.internal.spec.Presets;
import org.jspecify.annotations.Nullable;

/** The page's requests that concern the design file's text. */
final class Editing {
    /** For when the command named no file. Nothing is read from this one, or written to it. */
    private static final NamedFiles NO_FILES = new NamedFiles(Path.of("design.toml"), Set.of());

    private final @Nullable OpenedFile file;
    private final @Nullable Path packageFolder;
    private final @Nullable KicadProject kicad;

    /** What the page sends. Only a save has a stamp, and only an edit has changes. */
    record Sent(
            @Nullable String text,
            List<KeyChange> changes,
            @Nullable String stamp) {}

    record Preset(String name, String summary, String text) {}

    record NamedFile(String name, String path, String text, String stamp) {}

    record Start(
            List<FormField> fields,
            List<Preset> presets,
            @Nullable NamedFile file,
            @Nullable String packageFolder,
            @Nullable String kicadProject,
            Map<String, Long> limits) {}

    /** With mistakes only if the changes could not be made. */
    record Edited(String text, Map<String, String> values, List<Mistake> mistakes) {}

    Editing(DesignerServer.Scope scope) {
        Path path = scope.file();
        file = path == null ? null : new OpenedFile(path);
        packageFolder = scope.packageFolder();
        kicad = scope.kicad();
    }

    Start start() {
        NamedFile named = null;
        if (file != null) {
            OpenedFile.Version now = file.read();
            Path path = file.path().toAbsolutePath().normalize();
            named = new NamedFile(String.valueOf(path.getFileName()), path.toString(), now.text(), now.stamp());
        }
        return new Start(
                FormField.all(),
                Presets.names().stream()
                        .map(name -> new Preset(name, Presets.summary(name), Presets.text(name)))
                        .toList(),
                named,
                packageFolder == null ? null : packageFolder.toString(),
                kicad == null ? null : String.valueOf(kicad.folder().getFileName()),
                Map.of(
                        "design_bytes",
                        (long) TomlSettings.MOST_BYTES,
                        "file_bytes",
                        Uploads.MOST_FILE_BYTES,
                        "total_bytes",
                        Uploads.MOST_BYTES,
                        "files",
                        (long) Uploads.MOST_FILES));
    }

    OpenedFile.Version onDisk() {
        return file == null ? new OpenedFile.Version("", "") : file.read();
    }

    Edited edit(Sent sent) {
        DesignText design = textOf(sent);
        if (sent.changes().stream().anyMatch(change -> change == null || change.key() == null)) {
            throw Exchange.malformed();
        }
        try {
            DesignText changed = sent.changes().isEmpty() ? design : design.with(sent.changes());
            return new Edited(changed.text(), changed.values(), List.of());
        } catch (InputException e) {
            return new Edited(design.text(), design.values(), design.mistakes(e, named().source()));
        }
    }

    /** A design file's bytes, in any encoding, as text. */
    Map<String, String> decode(byte[] content) {
        return Map.of("text", TextFile.decodeWords(content, "The file"));
    }

    Map<String, Object> save(Sent sent) {
        String stamp = sent.stamp();
        if (file == null || stamp == null) {
            throw Exchange.malformed();
        }
        return file.save(textOf(sent), stamp)
                .<Map<String, Object>>map(saved -> Map.of("stamp", saved))
                .orElse(Map.of("changed_elsewhere", true));
    }

    DesignText textOf(Sent sent) {
        String text = sent.text();
        if (text == null) {
            throw Exchange.malformed();
        }
        return new DesignText(text);
    }

    NamedFiles named() {
        return file == null ? NO_FILES : file.named();
    }
}
