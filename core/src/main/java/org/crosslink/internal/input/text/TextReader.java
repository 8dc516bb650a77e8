package org.crosslink.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Decodes bytes, turns every line end into {@code \n}, and holds the limits of {@link TextFile}.
 *
 * <p>Unmarked text is UTF-8, unless its first byte beyond ASCII says otherwise. It is then read as Windows-1252, for as
 * long as it looks like a Western language: there accents are scattered, while other scripts fill whole words. A
 * file that mixes the two is refused, in whichever order they come.
 */
final class TextReader extends Reader {
    private static final String SAVE_AS_UTF_8 = "Save the file as UTF-8.";
    private static final int MOST_ACCENTS_IN_A_ROW = 3;
    /** More than a spreadsheet has rows. A small gzip of empty lines would otherwise take minutes to refuse. */
    private static final int MAX_EMPTY_LINES = 2_000_000;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    /** DOS ends a file with Ctrl-Z. */
    private static final char END_MARK = 0x1A;

    private final Path file;
    private final InputStream source;
    private final Consumer<String> warnings;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private final Utf8Detector utf8 = new Utf8Detector();
    private CharsetDecoder decoder;
    private boolean drained;
    private boolean onlyAscii = true;
    /** The line at which the text turned out not to be UTF-8, or 0. */
    private long codePageLine;

    private boolean afterReturn;
    private long bytesRead;
    private long line = 1;
    private int lineChars;
    private int emptyLines;

    TextReader(Path file, InputStream source, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.source = source;
        this.warnings = warnings;
        fetch();
        decoder = Encodings.of(bytes.array(), bytes.limit(), Place.of(file)).newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) {
        while (!chars.hasRemaining()) {
            if (drained && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void fetch() {
        bytes.compact();
        try {
            int count = source.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            drained = count < bytes.remaining();
            bytes.position(bytes.position() + count).flip();
            bytesRead += count;
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        TextFile.checkSize(file, bytesRead);
    }

    private void decode() {
        if (codePageLine > 0 && utf8.findsCharacter(bytes)) {
            throw Place.of(file, codePageLine)
                    .error(
                            "this line has a byte that is not UTF-8, though later text is UTF-8",
                            "Type its accents and signs again, and save the file as UTF-8.");
        }
        CoderResult result = decoder.decode(bytes, chars.clear(), drained);
        tidy();
        if (result.isError()) {
            assumeCodePage();
        } else if (result.isUnderflow() && !drained) {
            fetch();
        }
    }

    private void assumeCodePage() {
        Place place = Place.of(file, line);
        if (!onlyAscii || codePageLine > 0 || !decoder.charset().equals(StandardCharsets.UTF_8)) {
            throw place.error("the text stops being valid " + decoder.charset() + " here", SAVE_AS_UTF_8);
        }
        codePageLine = line;
        decoder = Charset.forName("windows-1252").newDecoder();
        warnings.accept(
                place
                        + ": the text is not UTF-8, so it is read as Windows-1252. If names look wrong, save the file as UTF-8.");
    }

    /** Checks and rewrites in place what was just decoded, and readies it for reading. */
    private void tidy() {
        char[] text = chars.array();
        int end = chars.position();
        if (codePageLine > 0) {
            requireWestern(text, end);
        }
        int kept = 0;
        for (int i = 0; i < end; i++) {
            char c = text[i];
            if (c >= ' ' && c < 0x7F) {
                text[kept++] = c;
                lineChars++;
                afterReturn = false;
            } else if (keeps(c)) {
                text[kept++] = c == '\r' ? '\n' : c;
            }
        }
        requireShortLine();
        chars.position(0).limit(kept);
    }

    private boolean keeps(char c) {
        boolean secondHalf = afterReturn && c == '\n';
        afterReturn = c == '\r';
        onlyAscii &= c < 0x80;
        if (c == 0) {
            throw Place.of(file, line).error("this is binary data, not text", "Check that it is the right file.");
        }
        // Files that were joined end to end have their marks at the start of a line.
        if (secondHalf || (lineChars == 0 && (c == BYTE_ORDER_MARK || c == END_MARK))) {
            return false;
        }
        if (c == '\r' || c == '\n') {
            requireShortLine();
            emptyLines = lineChars == 0 ? emptyLines + 1 : 0;
            if (emptyLines > MAX_EMPTY_LINES) {
                throw Place.of(file, line)
                        .error("more than " + MAX_EMPTY_LINES + " lines in a row are empty", "Remove them.");
            }
            line++;
            lineChars = 0;
        } else {
            lineChars++;
        }
        return true;
    }

    private void requireShortLine() {
        if (lineChars > TextFile.MAX_LINE_CHARS) {
            throw Place.of(file, line)
                    .error(
                            "the line has more than " + TextFile.MAX_LINE_CHARS + " characters",
                            "Check that it is the right file.");
        }
    }

    private void requireWestern(char[] text, int end) {
        int run = 0;
        for (int i = 0; i < end; i++) {
            run = text[i] >= 0x80 && text[i] != 0xA0 ? run + 1 : 0;
            if (run > MOST_ACCENTS_IN_A_ROW) {
                throw Place.of(file)
                        .error(
                                "the text is neither UTF-8 nor Western, so its encoding cannot be told near "
                                        + Place.quote(new String(text, i - run + 1, run)),
                                SAVE_AS_UTF_8);
            }
        }
    }
}
