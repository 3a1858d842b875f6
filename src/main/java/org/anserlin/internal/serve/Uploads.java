package org.anserlin.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.diagnostics.Spelling;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.measurement.SweepFile;
import org.anserlin.internal.units.Quantity;
import org.anserlin.internal.units.ValueException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** The files and fields of one form. The files lie in a private temporary folder until this is closed. */
final class Uploads implements AutoCloseable {
    /** The largest of the readers' limits. Each reader applies its own as well. */
    static final long MOST_FILE_BYTES = SweepFile.MOST_BYTES;

    static final long MOST_BYTES = 4 * MOST_FILE_BYTES;
    static final int MOST_FILES = Measurements.MOST_PIECES;

    private static final int MOST_FIELDS = 16;
    private static final int MOST_FIELD_BYTES = 1000;

    /** A name that leads nowhere else on any system, and is no device on Windows. */
    private static final Pattern PLAIN_NAME = Pattern.compile(
            "(?i)(?!(?:con|prn|aux|nul|com\\d|lpt\\d) *(?:\\.|$))[^/\\\\:\\p{Cntrl}]{0,199}[^/\\\\:\\p{Cntrl}. ]");

    private final Path folder = Files.createTempDirectory("anserlin-");
    private final List<Path> files = new ArrayList<>();
    private final Map<String, String> fields = new HashMap<>();

    Uploads() throws IOException {}

    void receive(Request request) throws IOException {
        String type = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
        if (type == null || !type.startsWith("multipart/form-data")) {
            throw Exchange.malformed();
        }
        if (request.getLength() > MOST_BYTES) {
            throw tooMuch();
        }
        MultiPartConfig limits = new MultiPartConfig.Builder()
                .location(Files.createDirectory(folder.resolve("arriving")))
                .maxParts(MOST_FILES + MOST_FIELDS)
                .maxPartSize(MOST_FILE_BYTES)
                .maxSize(MOST_BYTES)
                .maxMemoryPartSize(MOST_FIELD_BYTES)
                .build();
        Path named = Files.createDirectory(folder.resolve("named"));
        try (MultiPartFormData.Parts parts = MultiPartFormData.getParts(request, request, type, limits)) {
            for (MultiPart.Part part : parts) {
                if (part.getFileName() == null) {
                    fields.put(part.getName(), part.getContentAsString(StandardCharsets.UTF_8));
                } else {
                    store(part, named);
                }
            }
        } catch (CompletionException unparsed) {
            throw tooMuch();
        }
        if (files.isEmpty()) {
            throw Exchange.malformed();
        }
    }

    /** In order of name, as a folder would give them. */
    List<Path> files() {
        return files.stream().sorted().toList();
    }

    String field(String name) {
        return fields.getOrDefault(name, "").strip();
    }

    boolean isSet(String name) {
        return !field(name).isEmpty();
    }

    /** Zero if it is blank. */
    double quantity(String name, Quantity kind) {
        try {
            return isSet(name) ? kind.parse(field(name)) : 0;
        } catch (ValueException e) {
            throw new InputException(Problem.at("--" + name, Spelling.quoted(field(name)) + " " + e.reason(), e.fix()));
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }

    private void store(MultiPart.Part part, Path named) throws IOException {
        String name = part.getFileName();
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw badName(name);
        }
        try (InputStream content = Content.Source.asInputStream(part.getContentSource())) {
            Path file = named.resolve(name);
            Files.copy(content, file);
            files.add(file);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(
                    Problem.at(name, "two of the files have this name.", "Give each the name of its element."));
        } catch (InvalidPathException | FileSystemException e) {
            throw badName(name);
        }
    }

    private static InputException badName(String name) {
        return new InputException(Problem.at(
                Spelling.quoted(name), "this is not a plain file name.", "Rename it, as E1.s2p for example."));
    }

    private static Refusal tooMuch() {
        return new Refusal(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "The files could not be taken. The limits are " + MOST_FILES + " files, " + (MOST_FILE_BYTES >> 20)
                        + " MiB in one, and " + (MOST_BYTES >> 20) + " MiB in all.");
    }
}
