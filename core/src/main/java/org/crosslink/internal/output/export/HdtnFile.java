package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A contact plan for HDTN's router: JSON of whole numbers only, with an entry for each direction. */
final class HdtnFile {
    private HdtnFile() {}

    static void write(List<ContactPlan.Window> windows, Writer out) throws IOException {
        out.write("{\"contacts\": [");
        int id = 0;
        for (ContactPlan.Window window : windows) {
            entry(id++, window.from(), window.to(), window, out);
            entry(id++, window.to(), window.from(), window, out);
        }
        out.write("\n]}\n");
    }

    private static void entry(int id, int source, int dest, ContactPlan.Window window, Writer out) throws IOException {
        out.write((id == 0 ? "\n" : ",\n") + "  {\"contact\": " + id + ", \"source\": " + source + ", \"dest\": " + dest
                + ", \"startTime\": " + window.startSeconds() + ", \"endTime\": " + window.endSeconds()
                + ", \"rateBitsPerSec\": " + window.bitsPerSecond() + ", \"owlt\": " + window.lightSeconds() + "}");
    }
}
