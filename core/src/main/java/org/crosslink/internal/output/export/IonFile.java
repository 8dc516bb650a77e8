package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A contact plan as commands for ION's ionadmin, after ionrc(5).
 *
 * <p>No name appears in it, not even in a comment: ionadmin reads lines into 256 bytes, so the tail of a long one
 * could be taken for a command.
 */
final class IonFile {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuu/MM/dd-HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private IonFile() {}

    static void write(List<ContactPlan.Window> windows, @Nullable Instant start, Writer out) throws IOException {
        out.write("# Contact plan by Crosslink. Rates are in bytes a second, and ranges in light seconds.\n");
        out.write("# Times count from when ionadmin starts.\n");
        if (start != null && start.equals(start.truncatedTo(ChronoUnit.SECONDS))) {
            out.write("# To count from the plan's own start (UTC), remove the # below.\n");
            out.write("# @ " + DATE.format(start) + "\n");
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
