package org.crosslink.internal.input.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks a .Z file, as the GNSS archives long kept theirs. The format has no checksum, so not all damage shows. */
final class UnixCompress extends InputStream {
    /** The widest codes, of 16 bits, need 384 kB. A damaged header could ask for gigabytes. */
    private static final int MAX_TABLE_KB = 1024;

    private final InputStream packed;
    private @Nullable InputStream unpacked;

    UnixCompress(InputStream packed) {
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            if (unpacked == null) {
                unpacked = new ZCompressorInputStream(new BufferedInputStream(packed), MAX_TABLE_KB);
            }
            return unpacked.read(target, offset, length);
        } catch (IOException | RuntimeException e) {
            // Bad codes give all kinds of exception.
            throw (IOException) new ZipException("damaged LZW data").initCause(e);
        }
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }
}
