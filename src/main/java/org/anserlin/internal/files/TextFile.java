package org.anserlin.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.units.Decimals;

/** Reads users' files: UTF-8, UTF-16 or UTF-32, with a byte-order mark or not, or else Windows-1252 (Latin-1). */
public final class TextFile {
    private static final int KIB = 1024;
    private static final char UNDECODED = 0xFFFD;

    /** Western words have their accents singly or in pairs; other scripts fill whole runs of bytes, or start low. */
    static final Pattern NOT_WESTERN = Pattern.compile("[^#]*?(?:[\\x80-\\xFF&&[^\\xA0]]{3}|[\\x81-\\x83])");

    private TextFile() {}

    /** The text, with no byte-order mark and with every line end as {@code \n}. */
    public static String read(Path file, int mostBytes) {
        return decode(bytes(file, mostBytes), file.toString());
    }

    /**
     * As {@link #read}, for a file whose words end up on drawings. Outside {@code #} comments it refuses text in a
     * code page other than Windows-1252, since nothing says which one it is.
     */
    public static String readWords(Path file, int mostBytes) {
        return decodeWords(bytes(file, mostBytes), file.toString());
    }

    /** As {@link #readWords}, for bytes already in hand. */
    public static String decodeWords(byte[] content, String place) {
        String text = decode(content, place);
        if (unicodeForm(content).equals(StandardCharsets.UTF_8)) {
            List<String> lines =
                    new String(content, StandardCharsets.UTF_8).lines().toList();
            List<String> bytewise =
                    new String(content, StandardCharsets.ISO_8859_1).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).indexOf(UNDECODED) >= 0
                        && NOT_WESTERN.matcher(bytewise.get(i)).lookingAt()) {
                    throw refusal(
                            place + ":" + (i + 1),
                            "this line is in an encoding that cannot be told.",
                            "Save the file as UTF-8.");
                }
            }
        }
        return text;
    }

    /** Refuses a missing, unreadable or oversized file by name. Pipes are read up to the limit. */
    public static byte[] bytes(Path file, int mostBytes) {
        String place = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal(place, "this is a folder, not a file.", "Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= mostBytes) {
                byte[] content = in.readNBytes(mostBytes);
                if (in.read() < 0) {
                    return content;
                }
            }
        } catch (IOException e) {
            throw refusal(
                    place,
                    "cannot be read: " + FileFaults.reason(e) + ".",
                    "Check the name, and that you may read it.");
        }
        throw refusal(
                place,
                "the file is larger than the limit of " + size(mostBytes) + ".",
                "Check that it is the right file.");
    }

    /** As {@link #read}, for bytes already in hand. */
    public static String decode(byte[] content, String place) {
        Charset charset = unicodeForm(content);
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw notText(place);
            }
            text = withWesternBytes(content);
        }
        if (text.indexOf('\0') >= 0) {
            throw notText(place);
        }
        return tidy(text);
    }

    /** Drops byte-order marks and a DOS end-of-file mark, and makes every line end {@code \n}. */
    public static String tidy(String text) {
        String whole = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        return whole.replace("\uFEFF", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** What is UTF-8 is read as such, since a file may have passed through two editors; other bytes as Windows-1252. */
    static String withWesternBytes(byte[] content) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        Charset western = Charset.forName("windows-1252");
        ByteBuffer rest = ByteBuffer.wrap(content);
        CharBuffer text = CharBuffer.allocate(content.length);
        while (utf8.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, western));
        }
        return text.flip().toString();
    }

    static Charset unicodeForm(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(content, 0xFF, 0xFE) || mostlyZero(content, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(content, 0xFE, 0xFF) || mostlyZero(content, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Latin text in UTF-16 has a zero in every other byte. */
    private static boolean mostlyZero(byte[] content, int offset) {
        int pairs = Math.min(content.length, KIB) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += content[2 * i + offset] == 0 ? 1 : 0;
        }
        return 3 * zeros > pairs;
    }

    private static boolean startsWith(byte[] content, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= content.length || (content[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static String size(int bytes) {
        return bytes < KIB * KIB
                ? Decimals.trimmed((double) bytes / KIB, 1) + " KiB"
                : Decimals.trimmed((double) bytes / KIB / KIB, 1) + " MiB";
    }

    private static InputException notText(String place) {
        return refusal(place, "this is not a text file.", "Save it as plain text, in UTF-8.");
    }

    private static InputException refusal(String place, String cause, String fix) {
        return new InputException(Problem.at(place, cause, fix));
    }
}
