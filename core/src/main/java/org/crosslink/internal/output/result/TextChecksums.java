package org.crosslink.internal.output.result;

import static org.crosslink.internal.input.text.ResultNames.REPORT;
import static org.crosslink.internal.input.text.ResultNames.ROUTES;
import static org.crosslink.internal.input.text.ResultNames.SATELLITES;
import static org.crosslink.internal.input.text.ResultNames.STATISTICS;
import static org.crosslink.internal.input.text.ResultNames.STEPS;
import static org.crosslink.internal.input.text.ResultNames.SUMMARY;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.crosslink.internal.input.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Ties a run's summary, figures and page to its {@code network.json}, as that ties the plan and the geometry. */
final class TextChecksums {
    static final String KEY = "text_crc32";
    private static final byte[] COMMAND_START = "\n    \"command\": [".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] COMMAND_END = "\n    ]".getBytes(StandardCharsets.US_ASCII);

    private final Path dir;
    private final long steps;
    /** Null in a folder that was written before there were any. */
    private final @Nullable StoredValue stored;

    TextChecksums(Path dir, StoredValue network) {
        this.dir = dir;
        steps = network.get("steps").whole(1, Integer.MAX_VALUE);
        stored = network.members().get(KEY);
    }

    /** Takes the names of those files that this run has and not every run does. */
    static Json of(Function<String, Path> fileByName, List<String> optional) {
        Json checksums = new Json().put(SUMMARY, checksum(fileByName.apply(SUMMARY)));
        forPeople(optional.stream()).forEach(name -> checksums.put(name, checksum(fileByName.apply(name))));
        return checksums;
    }

    private static List<String> forPeople(Stream<String> optional) {
        return Stream.concat(Stream.of(STEPS, STATISTICS, REPORT), optional).toList();
    }

    /** This run's files from which no command reads a figure. */
    List<String> filesForPeople() {
        return forPeople(Stream.of(SATELLITES, ROUTES)
                .filter(name -> stored != null && stored.members().containsKey(name)));
    }

    boolean areStored() {
        return stored != null;
    }

    /** Whether a file is as its run wrote it. Without a checksum, it is only seen whether it is cut short. */
    boolean fits(String name) {
        Path file = dir.resolve(name);
        if (stored == null) {
            return !Files.exists(file) || reachesItsEnd(file, name);
        }
        return Files.exists(file) && checksum(file) == stored.get(name).whole(0, NetworkFile.MAX_CHECKSUM);
    }

    private boolean reachesItsEnd(Path file, String name) {
        long lines = 0;
        String tail = "";
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                String text = new String(block, StandardCharsets.ISO_8859_1);
                lines += text.chars().filter(each -> each == '\n').count();
                tail = tail.substring(Math.max(0, tail.length() - 16)) + text;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return switch (name) {
            case STEPS -> lines == steps + 1;
            case REPORT -> tail.stripTrailing().endsWith("</html>");
            case STATISTICS -> tail.endsWith("\n");
            default -> true;
        };
    }

    /**
     * It leaves out carriage returns, which Git adds on Windows, and the run's arguments, so that another --out or
     * --threads gives the same network.json.
     */
    private static long checksum(Path file) {
        CRC32 checksum = new CRC32();
        byte[] block = new byte[1 << 16];
        byte[] awaited = COMMAND_START;
        boolean inCommand = false;
        int matched = 0;
        // Not a channel, which an interrupt would close.
        try (InputStream in = new FileInputStream(file.toFile())) {
            for (int count; (count = in.read(block)) > 0; ) {
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    byte next = block[i];
                    if (!inCommand && next != '\r') {
                        block[kept++] = next;
                    }
                    matched = next == awaited[matched] ? matched + 1 : next == '\n' ? 1 : 0;
                    if (matched == awaited.length) {
                        inCommand = !inCommand;
                        awaited = inCommand ? COMMAND_END : COMMAND_START;
                        matched = 0;
                    }
                }
                checksum.update(block, 0, kept);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        return checksum.getValue();
    }
}
