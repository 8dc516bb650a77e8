package org.crosslink.internal.input.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells an encoding from the first bytes of a file. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1024;

    private static final Pattern XML_DECLARATION =
            Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)[\"']");

    private Encodings() {}

    /** The encoding that the bytes mark, show or declare; else UTF-8, which stands for all that are ASCII at heart. */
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
        if (head.startsWith("\376\377") || zeros[0] - zeros[1] > head.length() / 4) {
            return UTF_16BE;
        }
        // An editor that saves a file in another encoding leaves its declaration as it was.
        Matcher declaration = XML_DECLARATION.matcher(head);
        return declaration.lookingAt() && !showsUtf8(bytes, length) ? declared(declaration, place) : UTF_8;
    }

    /** Whether there are characters beyond ASCII, and all are valid UTF-8. */
    private static boolean showsUtf8(byte[] bytes, int length) {
        ByteBuffer sample = ByteBuffer.wrap(bytes, 0, length);
        CharBuffer text = CharBuffer.allocate(length);
        return !UTF_8.newDecoder().decode(sample, text, false).isError() && text.position() < sample.position();
    }

    private static Charset declared(Matcher declaration, Place place) {
        String name = declaration.group(1);
        if (!Charset.isSupported(name)) {
            throw place.error(
                    "the XML declares the encoding " + Place.quote(name) + ", which is not known",
                    "Save the file as UTF-8, and declare that.");
        }
        Charset charset = Charset.forName(name);
        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        boolean fits = new String(declaration.group().getBytes(StandardCharsets.US_ASCII), charset)
                .equals(declaration.group());
        return fits && !charset.equals(StandardCharsets.US_ASCII) ? charset : UTF_8;
    }
}
