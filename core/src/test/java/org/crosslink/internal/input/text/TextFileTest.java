package org.crosslink.internal.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "name\nZürich\n";

    @TempDir
    Path dir;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(dir.resolve("a.txt"), bytes);
    }

    private static byte[] gzip(byte[] bytes, int copies) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toString(ISO_8859_1).repeat(copies).getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void readsEachEncodingPlainOrGzipped(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(encoding));
        assertThat(read(file(bytes))).isEqualTo(TEXT);
        assertThat(read(file(gzip(bytes, 2)))).isEqualTo(TEXT + TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\n"})
    void lineEndsAndCharactersSurviveBufferEdges(String end) throws IOException {
        assertThat(read(file(("東京🛰a" + end).repeat(100_000).getBytes(UTF_8)))).isEqualTo("東京🛰a\n".repeat(100_000));
    }

    @Test
    void saysWhereItAssumesACodePage() throws IOException {
        String text = "a\n".repeat(100_000) + "é";
        List<String> warnings = new ArrayList<>();
        assertThat(TextFile.read(file(text.getBytes(ISO_8859_1)), warnings::add))
                .isEqualTo(text);
        assertThat(warnings).singleElement().asString().contains("a.txt:100001", "Windows-1252");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Zürich", "à", "Łódź", "α", "東", "–", "🛰"})
    void aStrayByteBeforeUtf8IsNamedByItsLine(String name) throws IOException {
        // The second padding puts the character across the edge of the reader's buffer.
        for (int padding : new int[] {0, 65_526, 200_000}) {
            String start = "name\n5\260\n" + "x".repeat(padding) + ",";
            assertRefused(
                    (start + new String(name.getBytes(UTF_8), ISO_8859_1)).getBytes(ISO_8859_1),
                    "a.txt:2: this line has a byte that is not UTF-8");
        }
    }

    @Test
    void westernPunctuationIsNotTakenForUtf8() throws IOException {
        String text = "«\u00A0café\u00A0» „Gruß“ JOSÉ’S";
        assertThat(read(file(text.getBytes(Charset.forName("windows-1252"))))).isEqualTo(text);
    }

    @Test
    void refusesWhatItCannotTell() throws IOException {
        assertRefused("Москва".getBytes(Charset.forName("windows-1251")), "neither UTF-8 nor Western");
        assertRefused("\303\274\n\374\n".getBytes(ISO_8859_1), "a.txt:2: the text stops being valid UTF-8");
        assertRefused("some text\n\0".getBytes(UTF_8), "a.txt:2: this is binary data");
        assertRefused(Arrays.copyOf(gzip(TEXT.getBytes(UTF_8), 1), 15), "cut short");
        assertThatThrownBy(() -> read(dir)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> read(dir.resolve("none"))).hasMessageContaining("no such file");
    }

    @Test
    void limitsHoldAfterDecompression() throws IOException {
        assertRefused(gzip("a\n".repeat(500_000).getBytes(UTF_8), 33), "more than 32000000 characters");
        try (BufferedReader reader =
                TextFile.open(file(gzip("a".repeat(1_000_000).getBytes(UTF_8), 33)))) {
            assertThatThrownBy(reader::readLine).hasMessageContaining("a.txt:1: the line has more than");
        }
    }

    @Test
    void aBombIsRefusedBeforeItsTextIsRead() throws IOException {
        // Read whole, it would otherwise meet the limit of 32 million characters first.
        assertRefused(gzip("a\n".repeat(1 << 19).getBytes(UTF_8), 1025), "more than 1 GiB");
    }

    @Test
    void packingWellIsNoFault() throws IOException {
        String text = "0,0\n".repeat(1 << 20)
                + new Random(1).ints(300_000).mapToObj(number -> number + "\n").collect(Collectors.joining());
        assertThat(read(file(gzip(text.getBytes(UTF_8), 1)))).isEqualTo(text);
    }

    private void assertRefused(byte[] bytes, String message) {
        assertThatThrownBy(() -> read(file(bytes)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static String read(Path file) {
        return TextFile.read(file, warning -> {});
    }
}
