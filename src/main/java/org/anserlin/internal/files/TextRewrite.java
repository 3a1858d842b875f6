package org.anserlin.internal.files;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Saves changed text as its file was saved: in the same encoding, with the same marks and line ends. Lines and comments
 * that did not change keep their bytes, even in a code page that we cannot read.
 */
public final class TextRewrite {
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\r\\n|\\r\\n|\\r|\\n|\\z)");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private record Line(String body, String end) {}

    /** Latin-1 for all encodings of single bytes, since it carries any byte unchanged. Text in it is called raw. */
    private final Charset carrier;

    private final boolean western;
    private final Map<String, Deque<Line>> lines = new HashMap<>();
    private final Map<String, String> rawComments = new HashMap<>();
    private final Map<String, Integer> endCounts = new LinkedHashMap<>();

    private TextRewrite(byte[] original) {
        Charset form = TextFile.unicodeForm(original);
        carrier = form.equals(StandardCharsets.UTF_8) ? StandardCharsets.ISO_8859_1 : form;
        western = !Arrays.equals(new String(original, form).getBytes(form), original);
    }

    /** {@code text} is {@linkplain TextFile#tidy tidy}. */
    public static byte[] like(byte[] original, String text) {
        byte[] bytes = new TextRewrite(original).rewritten(original, text);
        return TextFile.decode(bytes, "").equals(text) ? bytes : text.getBytes(StandardCharsets.UTF_8);
    }

    private byte[] rewritten(byte[] original, String text) {
        String raw = new String(original, carrier);
        String mark = isBytewise() ? "\u00EF\u00BB\u00BF" : "\uFEFF";
        // Java's UTF-32 decoders drop the mark.
        byte[] markBytes = mark.getBytes(carrier);
        String head = Arrays.equals(Arrays.copyOf(original, markBytes.length), markBytes) ? mark : "";
        String tail = raw.endsWith("\u001A") ? "\u001A" : "";
        remember(raw.substring(raw.startsWith(mark) ? mark.length() : 0, raw.length() - tail.length()));
        String usualEnd = endCounts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("\n");
        StringBuilder out = new StringBuilder(head);
        String[] wanted = text.split("\n", -1);
        for (int i = 0; i < wanted.length; i++) {
            Line old = lines.getOrDefault(wanted[i], new ArrayDeque<>()).poll();
            out.append(old == null ? changed(wanted[i]) : old.body);
            if (i < wanted.length - 1) {
                out.append(old == null || old.end.isEmpty() ? usualEnd : old.end);
            }
        }
        return out.append(tail).toString().getBytes(carrier);
    }

    private void remember(String raw) {
        Matcher line = LINE.matcher(raw);
        while (line.find()) {
            String body = line.group(1);
            lines.computeIfAbsent(decoded(body), text -> new ArrayDeque<>()).add(new Line(body, line.group(2)));
            if (body.contains("#")) {
                String comment = body.substring(body.indexOf('#'));
                rawComments.putIfAbsent(decoded(comment), comment);
            }
            if (!line.group(2).isEmpty()) {
                endCounts.merge(line.group(2), 1, Integer::sum);
            }
        }
    }

    private String changed(String line) {
        for (int at = line.indexOf('#'); at >= 0; at = line.indexOf('#', at + 1)) {
            String comment = rawComments.get(line.substring(at));
            if (comment != null) {
                return encoded(line.substring(0, at)) + comment;
            }
        }
        return encoded(line);
    }

    private String decoded(String raw) {
        return TextFile.tidy(isBytewise() ? TextFile.withWesternBytes(raw.getBytes(carrier)) : raw);
    }

    /** What Windows-1252 cannot hold plainly goes in as UTF-8, since the reader takes the two mixed. */
    private String encoded(String text) {
        if (!isBytewise()) {
            return text;
        }
        String raw = new String(text.getBytes(WESTERN), carrier);
        return western
                        && decoded(raw).equals(text)
                        && !TextFile.NOT_WESTERN.matcher(raw).lookingAt()
                ? raw
                : new String(text.getBytes(StandardCharsets.UTF_8), carrier);
    }

    private boolean isBytewise() {
        return carrier.equals(StandardCharsets.ISO_8859_1);
    }
}
