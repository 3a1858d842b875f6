package org.anserlin.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "steer = \"15°\"\nname = \"Bérénice\"\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void readsWithNoMark(String charset) {
        assertThat(TextFile.decode(TEXT.replace("\n", "\r").getBytes(Charset.forName(charset)), "f"))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsWithAMark(String charset) {
        byte[] saved = ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(TextFile.decode(saved, "f")).isEqualTo(TEXT);
    }

    @Test
    void refusesByName(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.bin"), new byte[2048]);
        assertThat(TextFile.bytes(file, 2048)).hasSize(2048);
        assertThatThrownBy(() -> TextFile.read(file, 1024)).hasMessageContainingAll("a.bin", "limit of 1 KiB");
        assertThatThrownBy(() -> TextFile.read(file, 2048)).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> TextFile.read(folder, 1024)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("b"), 1024)).hasMessageContaining("no such file");
    }
}
