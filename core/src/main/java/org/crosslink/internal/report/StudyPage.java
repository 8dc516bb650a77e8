package org.crosslink.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** {@code study.html}: one file that holds a study's figures, with the report's style and helpers. */
public final class StudyPage {
    private StudyPage() {}

    /** {@code data} writes the JSON that study/main.js describes. */
    public static void write(ReportPage.SummarySource data, Writer out) throws IOException {
        StringWriter json = new StringWriter();
        data.writeTo(json);
        // A page that is opened from a file cannot load modules, so they are joined, less their imports.
        String script = read("script/dom.js", "script/format.js", "study/scatter.js", "study/main.js")
                .replaceAll("(?m)^import [^;]*;$", "");
        // JSON has "<" only inside strings, so escaping it changes no value, and no name can end the element.
        String scripts = "<script type=\"application/json\" id=\"data-study\">"
                + json.toString().replace("<", "\\u003c") + "</script>\n<script type=\"module\">\n" + script
                + "</script>";
        out.write(read("study/page.html")
                .replace("<!-- style -->", "<style>\n" + read("style/page.css", "study/study.css") + "</style>")
                .replace("<!-- scripts -->", scripts));
    }

    private static String read(String... resources) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name : resources) {
            try (InputStream in = Objects.requireNonNull(StudyPage.class.getResourceAsStream(name), name)) {
                text.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }
}
