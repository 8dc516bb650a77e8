package org.crosslink.internal.output.report;

import java.io.IOException;
import java.io.OutputStream;

/** {@code study.html}: one file that holds a study's figures, with the result page's style and helpers. */
public final class StudyPage {
    private StudyPage() {}

    /** {@code data} writes the JSON that StudyPageData describes. */
    public static void write(JsonSource data, OutputStream out) throws IOException {
        Page page = new Page("study/body.html", "style/page.css", "style/figures.css", "study/study.css");
        page.library("d3-array", "dist/d3-array.min.js");
        page.library("d3-geo", "dist/d3-geo.min.js");
        page.script("study/main.js");
        page.jsonResource("land", "land.json");
        page.json("study", data);
        page.writeTo(out);
    }
}
