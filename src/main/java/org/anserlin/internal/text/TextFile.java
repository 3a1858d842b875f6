package org.anserlin.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.units.Decimals;

/** Reads users' files: UTF-8, UTF-16 or UTF-32, with a byte-order mark or not, or else Windows-1252 (Latin-1). */
public final class TextFile {
    private static final int KIB = 1024;

    private TextFile() {}

    /** The text, with no byte-order mark and with every line end as {@code \n}. */
    public static String read(Path file, int mostBytes) {
        return decode(bytes(file, mostBytes), file.toString());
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
                    place, "cannot be read: " + Faults.reason(e) + ".", "Check the name, and that you may read it.");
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
            int mark = startsWith(content, 0xEF, 0xBB, 0xBF) ? 3 : 0;
            text = new String(content, mark, content.length - mark, Charset.forName("windows-1252"));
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

    private static Charset unicodeForm(byte[] content) {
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
