package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.crosslink.internal.model.Timeline;

/**
 * A contact plan as commands for ION's ionadmin, after ionrc(5).
 *
 * <p>No name appears in it, not even in a comment: ionadmin reads lines into 256 bytes, so the tail of a long one
 * could be taken for a command.
 */
final class IonFile {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu/MM/dd-HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** ION's dates are Unix times up to its {@code MAX_POSIX_TIME}, in January 2038, and it takes 0 for "now". */
    private static final long LAST_UNIX_SECOND = Integer.MAX_VALUE;

    private static final int COMMANDS_PER_WINDOW = 3;
    /** ION 4.1.3 loaded this many commands in its default memory. */
    private static final int COMMANDS_BY_DEFAULT = 6000;
    /** With the two sizes below, it loaded a little more than this many. Longer plans get them in proportion. */
    private static final int COMMANDS_TRIED = 25_000;

    private static final long WORKING_BYTES_TRIED = 50_000_000;
    private static final long HEAP_WORDS_TRIED = 2_000_000;

    private IonFile() {}

    /** The lines of an ionconfig(5) file that make room for these windows; none if the defaults do. */
    static List<String> memorySettings(int windows) {
        long commands = (long) COMMANDS_PER_WINDOW * windows;
        if (commands <= COMMANDS_BY_DEFAULT) {
            return List.of();
        }
        long times = (commands + COMMANDS_TRIED - 1) / COMMANDS_TRIED;
        return List.of(
                "wmSize " + times * WORKING_BYTES_TRIED, "heapWords " + times * HEAP_WORDS_TRIED, "configFlags 1");
    }

    static void warn(List<ContactPlan.Window> windows, Timeline timeline, Consumer<String> warnings) {
        List<String> settings = memorySettings(windows.size());
        if (!settings.isEmpty()) {
            warnings.accept((long) COMMANDS_PER_WINDOW * windows.size() + " commands may exhaust ION's default memory."
                    + " Set " + String.join(", ", settings) + " in each node's ionconfig file.");
        }
        if (timeline.start() != null && !canCountFromStart(timeline)) {
            warnings.accept("ION's dates are whole seconds from 1970 to 19 January 2038, so the file cannot give the"
                    + " plan's start, " + timeline.start() + ". Its times count from when ionadmin starts.");
        }
    }

    private static boolean canCountFromStart(Timeline timeline) {
        Instant start = timeline.start();
        return start != null
                && start.getNano() == 0
                && start.getEpochSecond() > 0
                && start.getEpochSecond() + timeline.horizonSeconds() < LAST_UNIX_SECOND;
    }

    static void write(List<ContactPlan.Window> windows, Timeline timeline, Writer out) throws IOException {
        out.write("# Contact plan by Crosslink. Rates are in bytes a second, and ranges in light seconds.\n");
        List<String> settings = memorySettings(windows.size());
        if (!settings.isEmpty()) {
            out.write("# ION's default memory may be too small for this plan. Put these lines in the ionconfig file\n");
            out.write("# that starts the node, as in: 1 NODE_NUMBER node.ionconfig\n");
            for (String setting : settings) {
                out.write("#   " + setting + "\n");
            }
        }
        out.write("# Times count from when ionadmin starts.\n");
        if (canCountFromStart(timeline)) {
            out.write("# To count from the plan's own start (UTC), remove the # below.\n");
            out.write("# @ " + DATE.format(timeline.start()) + "\n");
        }
        for (ContactPlan.Window window : windows) {
            String times = " +" + window.startSeconds() + " +" + window.endSeconds() + " ";
            String forth = times + window.from() + " " + window.to() + " ";
            String back = times + window.to() + " " + window.from() + " ";
            long bytesPerSecond = window.bitsPerSecond() / Byte.SIZE;
            out.write("a contact" + forth + bytesPerSecond + "\n");
            out.write("a contact" + back + bytesPerSecond + "\n");
            // A range from the lower number to the higher holds both ways.
            out.write("a range" + forth + window.lightSeconds() + "\n");
        }
    }
}
