package org.crosslink.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells an encoding from the first bytes of a file. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1024;

    private Encodings() {}

    /** The encoding that the bytes mark or show; UTF-8 stands for all that are ASCII at heart. */
    static Charset of(byte[] bytes, int length, Place place) {
        String head = new String(bytes, 0, Math.min(length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4") || head.startsWith("\320\317\21\340")) {
            throw place.error(
                    "this is an archive or an office document, not text",
                    "Unpack it, or save it as CSV or plain text.");
        }
        if (head.startsWith("\377\376\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in the zero half of each ASCII character.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (head.startsWith("\377\376") || zeros[1] - zeros[0] > head.length() / 4) {
            return UTF_16LE;
        }
        return head.startsWith("\376\377") || zeros[0] - zeros[1] > head.length() / 4 ? UTF_16BE : UTF_8;
    }
}
