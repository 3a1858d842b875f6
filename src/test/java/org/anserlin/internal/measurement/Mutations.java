package org.anserlin.internal.measurement;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Seeded damage to a file, for fuzzing the readers. */
public final class Mutations {
    private Mutations() {}

    /** The bytes with a few spans cut, repeated, or replaced by noise or by one of the words. */
    public static byte[] of(byte[] original, List<String> words, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int start = random.nextInt(bytes.length() + 1);
            int end = Math.min(bytes.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
            switch (random.nextInt(6)) {
                case 0 -> bytes.delete(start, end);
                case 1 -> bytes.insert(start, bytes.substring(start, end));
                case 2 -> bytes.replace(start, end, String.valueOf((char) random.nextInt(256)));
                case 3 -> bytes.replace(start, Math.min(end, start + 1), String.valueOf(random.nextInt(10)));
                default -> bytes.replace(start, end, words.get(random.nextInt(words.size())));
            }
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
