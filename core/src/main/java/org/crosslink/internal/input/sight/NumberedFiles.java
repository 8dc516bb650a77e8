package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.Folder;
import org.crosslink.internal.input.text.Place;

/** The order of a folder's lines of sight, which the numbers in the files' names give. */
final class NumberedFiles {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)(\\d{1,9})\\D*$");

    private NumberedFiles() {}

    /** In the order of the last number in their names, and then by name. */
    static List<Path> in(Path folder) {
        return Folder.files(folder).stream()
                .sorted(Comparator.comparingLong(NumberedFiles::number))
                .toList();
    }

    /** Files that are one step each must be numbered evenly, or a lost one would shift all later steps. */
    static void requireNoneMissing(List<Path> files) {
        long[] numbers = files.stream().mapToLong(NumberedFiles::number).toArray();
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
                                "Add the missing matrix. Only if they are evenly spaced in time, number the files 0, 1, 2 and so on.");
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
