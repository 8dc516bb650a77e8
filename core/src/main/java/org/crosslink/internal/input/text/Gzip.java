package org.crosslink.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/**
 * Unpacks a gzipped file. Unpacking is many times faster than parsing, so a file that unpacks suspiciously well is
 * measured on the side, and refused at once if it is too large. The ratio alone proves nothing: matrices of mostly zeros
 * pack as well as any bomb.
 */
final class Gzip extends GZIPInputStream {
    private static final int BUFFER_BYTES = 1 << 16;
    /** Tables of real ranges stay well below this. */
    private static final int SUSPICIOUS_RATIO = 20;
    /** Deflate gives at most 258 bytes for two bits. */
    private static final int HIGHEST_RATIO = 1032;

    private final Path file;
    private boolean toBeMeasured;
    private long packedBytes;
    private long unpackedBytes;

    private Gzip(Path file, InputStream packed, boolean toBeMeasured) throws IOException {
        super(packed, BUFFER_BYTES);
        this.file = file;
        this.toBeMeasured = toBeMeasured;
    }

    /** A file's bytes, unpacked if they are gzip or Unix compress. */
    static InputStream unpacked(Path file, InputStream source) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(source, 2) {
            // Gzip looks for a further member only if bytes are available, which a pipe cannot tell.
            @Override
            public int available() {
                return 1;
            }
        };
        byte[] magic = bytes.readNBytes(2);
        bytes.unread(magic);
        if (magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x9D) {
            return new UnixCompress(bytes);
        }
        if (magic.length < 2 || magic[0] != 0x1F || magic[1] != (byte) 0x8B) {
            return bytes;
        }
        return new Gzip(
                file, bytes, Files.isRegularFile(file) && Files.size(file) > TextFile.MAX_BYTES / HIGHEST_RATIO);
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packedBytes += len;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (toBeMeasured && unpackedBytes > SUSPICIOUS_RATIO * packedBytes) {
            toBeMeasured = false;
            measure();
        }
        int count = super.read(target, offset, length);
        unpackedBytes += count;
        return count;
    }

    private void measure() throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream packed = Files.newInputStream(file);
                InputStream bytes = new GZIPInputStream(packed, BUFFER_BYTES)) {
            long size = 0;
            for (int count; (count = bytes.read(buffer)) >= 0; ) {
                size += count;
                TextFile.checkSize(file, size);
            }
        }
    }
}
