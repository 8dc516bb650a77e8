package org.crosslink.internal.input.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that a user means by naming a folder. */
public final class Folder {
    private static final int MAX_FILES = 1_000_000;
    /** What file managers leave behind, and an open workbook's lock. */
    private static final Pattern LITTER = Pattern.compile("(?is)\\..*|~\\$.*|thumbs\\.db|desktop\\.ini");

    private Folder() {}

    /** In the order of their names. Folders within it are not searched, and Crosslink's own results are left out. */
    public static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> Files.isRegularFile(file)
                            && !LITTER.matcher(name(file)).matches()
                            && !ResultNames.isResult(file))
                    .limit(MAX_FILES + 1)
                    .sorted(Comparator.comparing(Folder::name))
                    .toList();
            if (files.size() > MAX_FILES) {
                throw Place.of(folder).error("it has more than " + MAX_FILES + " files", "Join them into fewer.");
            }
            return files;
        } catch (IOException e) {
            throw TextFile.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw TextFile.unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
