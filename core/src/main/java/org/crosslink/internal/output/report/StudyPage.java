package org.crosslink.internal.output.report;

import java.io.IOException;
import java.io.OutputStream;

/** {@code study.html}: one file that holds a study's figures, with the report's style and helpers. */
public final class StudyPage {
    private StudyPage() {}

    /** {@code data} writes the JSON that study/main.js describes. */
    public static void write(JsonSource data, OutputStream out) throws IOException {
        Page page = new Page("study/body.html", "style/page.css", "study/study.css");
        page.script("study/main.js");
        page.json("study", data);
        page.writeTo(out);
    }
}
