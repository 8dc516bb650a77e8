package org.crosslink.internal.output.result;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * {@code geometry.bin}: the ranges as 64-bit floats, then each satellite's samples as 32-bit floats, all little-endian
 * and in km; with real terminals, then the {@link Aims}; with rates, then the {@link ContactRates}.
 * These are the bulk of a result, which as text would be slow to write and, even gzipped, no smaller.
 */
final class GeometryFile {
    static final String NAME = ResultNames.GEOMETRY;

    private static final int BLOCK = 1 << 13;

    private GeometryFile() {}

    /** Writes the numbers, and adds them to the checksum. */
    static void write(StoredResult result, OutputStream file, CRC32 checksum) throws IOException {
        OutputStream out = new CheckedOutputStream(file, checksum);
        double[] rangesKm =
                result.ranges() == null ? new double[0] : result.ranges().allKm();
        byte[] block = new byte[BLOCK * Double.BYTES];
        for (int at = 0; at < rangesKm.length; at += BLOCK) {
            int count = Math.min(BLOCK, rangesKm.length - at);
            littleEndian(block).asDoubleBuffer().put(rangesKm, at, count);
            out.write(block, 0, count * Double.BYTES);
        }
        if (result.positions() != null) {
            for (Trajectory track : result.positions().tracks()) {
                byte[] bytes = new byte[track.coordinatesKm().length * Float.BYTES];
                littleEndian(bytes).asFloatBuffer().put(track.coordinatesKm());
                out.write(bytes);
            }
        }
        Aims aims = result.aims();
        for (int first = 0; aims != null && first < aims.ends(); first += BLOCK) {
            int count = Math.min(BLOCK, aims.ends() - first);
            byte[] bytes = new byte[count * Aims.BYTES_PER_END];
            aims.put(first, littleEndian(bytes));
            out.write(bytes);
        }
        ContactRates rates = result.rates();
        for (int first = 0; rates != null && first < rates.entries(); first += BLOCK) {
            byte[] bytes = new byte[Math.min(BLOCK, rates.entries() - first) * ContactRates.BYTES_PER_ENTRY];
            rates.put(first, littleEndian(bytes));
            out.write(bytes);
        }
    }

    /** Refuses a file that cannot hold these numbers, before any room is made for them. */
    static void checkSize(Path file, long ranges, int steps, int[] strides, @Nullable Aims aims, int rates) {
        long expected = ranges * Double.BYTES + (aims == null ? 0 : (long) aims.ends() * Aims.BYTES_PER_END);
        expected += (long) rates * ContactRates.BYTES_PER_ENTRY;
        for (int stride : strides) {
            expected += 3L * Float.BYTES * Trajectory.samples(steps, stride);
        }
        try {
            if (Files.size(file) != expected) {
                throw ResultFolder.damaged(Place.of(file), "it has " + Files.size(file) + " bytes, not " + expected);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** Fills in the ranges, the aims and the rates, and returns a track for each stride. */
    static List<Trajectory> read(
            Path file,
            @Nullable Ranges ranges,
            int steps,
            int[] strides,
            @Nullable Aims aims,
            @Nullable ContactRates rates,
            long expectedChecksum) {
        CRC32 checksum = new CRC32();
        List<Trajectory> tracks = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), checksum))) {
            double[] rangesKm = ranges == null ? new double[0] : ranges.allKm();
            for (int at = 0; at < rangesKm.length; at += BLOCK) {
                int count = Math.min(BLOCK, rangesKm.length - at);
                next(in, count * Double.BYTES).asDoubleBuffer().get(rangesKm, at, count);
            }
            for (int stride : strides) {
                float[] km = new float[3 * Trajectory.samples(steps, stride)];
                next(in, km.length * Float.BYTES).asFloatBuffer().get(km);
                tracks.add(new Trajectory(steps, stride, km));
            }
            for (int first = 0; aims != null && first < aims.ends(); first += BLOCK) {
                aims.get(first, next(in, Math.min(BLOCK, aims.ends() - first) * Aims.BYTES_PER_END));
            }
            for (int first = 0; rates != null && first < rates.entries(); first += BLOCK) {
                rates.get(first, next(in, Math.min(BLOCK, rates.entries() - first) * ContactRates.BYTES_PER_ENTRY));
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        if (checksum.getValue() != expectedChecksum) {
            throw ResultFolder.damaged(Place.of(file), "its checksum is not the one in " + NetworkFile.NAME);
        }
        return tracks;
    }

    private static ByteBuffer next(DataInputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return littleEndian(bytes);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
