package org.crosslink.internal.output.result;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.run.Journal;

/**
 * The checkpoints of a run, in one file that only grows: a header, then entries that each begin with their length and
 * CRC-32. A kill can tear only the last entry, which is then dropped.
 */
public final class CheckpointFile implements Journal {
    private static final byte[] MAGIC = "Crosslink checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int FORMAT_VERSION = 2;
    private static final int HEADER_BYTES = MAGIC.length + Integer.BYTES + Long.BYTES;
    private static final int ENTRY_HEADER_BYTES = 2 * Integer.BYTES;

    private final Path dir;
    private final Path file;
    private final Duration interval;
    private final Consumer<String> notices;
    private long fingerprint;

    /** The length of the part of the file that belongs to this run. */
    private long validBytes;

    /** Whether another run into the same folder has taken the file over. */
    private boolean isLost;

    private long savedNanos = System.nanoTime();

    /** Nothing is written until the first entry. */
    public CheckpointFile(Path dir, Duration interval, Consumer<String> notices) {
        this.dir = dir;
        this.interval = interval;
        this.notices = notices;
        file = dir.resolve(ResultNames.CHECKPOINT);
    }

    @Override
    public void open(long problem, Consumer<byte[]> reader) {
        fingerprint = problem;
        if (!Files.exists(file)) {
            return;
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (isOfThisRun(in)) {
                validBytes = HEADER_BYTES;
                readEntries(in, Files.size(file), reader);
            }
        } catch (EOFException torn) {
            // What came before it is whole.
        } catch (IOException e) {
            throw Place.of(file).error("cannot read it (" + TextFile.reason(e) + ")", "Remove it to start afresh.");
        }
        if (validBytes > HEADER_BYTES) {
            notices.accept("going on from " + file + ". Remove that file to start afresh.");
        }
    }

    private boolean isOfThisRun(DataInputStream in) throws IOException {
        byte[] magic = in.readNBytes(MAGIC.length);
        if (!Arrays.equals(magic, Arrays.copyOf(MAGIC, magic.length))) {
            throw Place.of(file).error("this is not a checkpoint of Crosslink", "Move it, or choose another --out.");
        }
        int version = in.readInt();
        if (version > FORMAT_VERSION) {
            throw Place.of(file)
                    .error(
                            "this checkpoint has format version " + version + ", and this Crosslink reads up to "
                                    + FORMAT_VERSION,
                            "Use a newer Crosslink, or remove it to start afresh.");
        }
        if (in.readLong() != fingerprint) {
            notices.accept(file + " is of another input or other options, so this run starts afresh.");
            return false;
        }
        return true;
    }

    private void readEntries(DataInputStream in, long fileBytes, Consumer<byte[]> reader) throws IOException {
        while (true) {
            int length = in.readInt();
            int checksum = in.readInt();
            if (length <= 0 || length > fileBytes - validBytes - ENTRY_HEADER_BYTES) {
                return;
            }
            byte[] entry = in.readNBytes(length);
            if (checksum(entry) != checksum) {
                return;
            }
            reader.accept(entry);
            validBytes += ENTRY_HEADER_BYTES + length;
        }
    }

    private static int checksum(byte[] entry) {
        CRC32 crc = new CRC32();
        crc.update(entry);
        return (int) crc.getValue();
    }

    @Override
    public boolean isDue() {
        return !isLost && System.nanoTime() - savedNanos >= interval.toNanos();
    }

    @Override
    public void append(byte[] entry) {
        if (!isLost && validBytes > 0 && !isStillOurs()) {
            isLost = true;
            notices.accept(file + " was removed, or replaced by another run, so this run saves no more checkpoints.");
        }
        if (isLost) {
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + ENTRY_HEADER_BYTES + entry.length);
        if (validBytes == 0) {
            bytes.put(MAGIC).putInt(FORMAT_VERSION).putLong(fingerprint);
        }
        bytes.putInt(entry.length).putInt(checksum(entry)).put(entry);
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
                out.setLength(validBytes);
                out.seek(validBytes);
                out.write(bytes.array(), 0, bytes.position());
            }
        } catch (IOException e) {
            throw Place.of(file)
                    .error(
                            "cannot save a checkpoint (" + TextFile.reason(e) + ")",
                            "Check the folder's permissions and free space, and run the same command again.");
        }
        validBytes += bytes.position();
        savedNanos = System.nanoTime();
    }

    /** Entries under another run's header would be taken for that run's work. */
    private boolean isStillOurs() {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(HEADER_BYTES - Long.BYTES);
            return in.length() >= validBytes && in.readLong() == fingerprint;
        } catch (IOException gone) {
            return false;
        }
    }

    /** Whether the file holds work of this run. */
    public boolean holdsWork() {
        return validBytes > HEADER_BYTES && isStillOurs();
    }

    /** Removes this run's checkpoints, once its results are written. Another run's stay. */
    public void discard() {
        try {
            if (validBytes > 0 && isStillOurs()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            notices.accept("cannot remove " + file + " (" + TextFile.reason(e) + "). It is no longer needed.");
        }
    }
}
