package org.crosslink.internal.io.sight;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;

/** The files of a folder of lines of sight. */
final class Folder {
    private static final int MAX_FILES = 1_000_000;

    /** What file managers leave behind, and an open workbook's lock. */
    private static final Pattern LITTER = Pattern.compile("(?is)\\..*|~\\$.*|thumbs\\.db|desktop\\.ini");

    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)(\\d{1,9})\\D*$");

    private Folder() {}

    /** In the order of the last number in their names, and then by name. Folders within it are not searched. */
    static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> Files.isRegularFile(file)
                            && !LITTER.matcher(name(file)).matches())
                    .limit(MAX_FILES + 1)
                    .sorted(Comparator.comparingLong(Folder::number).thenComparing(Folder::name))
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

    /** Files that are one step each must be numbered evenly, or a lost one would shift all later steps. */
    static void requireNoneMissing(List<Path> files) {
        long[] numbers = files.stream().mapToLong(Folder::number).toArray();
        for (int i = 1; i < numbers.length; i++) {
            if (numbers[i] == numbers[i - 1] || numbers[i - 1] < 0) {
                throw Place.of(files.get(i))
                        .error(
                                "its name does not show whether it comes before or after " + name(files.get(i - 1)),
                                "End each file's name with the number of its step.");
            }
            if (i > 1 && numbers[i] - numbers[i - 1] != numbers[1] - numbers[0]) {
                throw Place.of(files.get(i))
                        .error(
                                "the files are numbered unevenly: " + numbers[i - 2] + ", " + numbers[i - 1] + ", "
                                        + numbers[i],
                                "Add the missing matrix, or number the files 0, 1, 2 and so on.");
            }
        }
    }

    /** The last number in a file's name, or -1. */
    private static long number(Path file) {
        Matcher number = LAST_NUMBER.matcher(name(file));
        return number.find() ? Long.parseLong(number.group(1)) : -1;
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
