package org.crosslink.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/**
 * The page but for its data: page.html with the style, the coastlines, the libraries and the script put in. Most of it
 * is copied as bytes, since a JVM that has just started is slow to decode and encode so much text.
 */
final class Assets {
    private static final List<String> STYLES = List.of("page.css", "figures.css", "print.css");
    private static final String STYLE_SLOT = "<!-- style -->";
    private static final String SCRIPTS_SLOT = "<!-- scripts -->";

    private final ByteArrayOutputStream page = new ByteArrayOutputStream(1 << 19);
    private final Set<String> modulesSeen = new HashSet<>();
    private final int dataAt;

    Assets() throws IOException {
        String html = new String(read("page.html"), UTF_8);
        int style = html.indexOf(STYLE_SLOT);
        int scripts = html.indexOf(SCRIPTS_SLOT);
        String plot = webJar("uplot");

        text(html.substring(0, style)).text("<style>\n").copy(plot + "dist/uPlot.min.css");
        for (String file : STYLES) {
            copy("style/" + file);
        }
        text("</style>").text(html.substring(style + STYLE_SLOT.length(), scripts));
        dataAt = page.size();
        text("<script type=\"application/json\" id=\"data-land\">")
                .copy("land.json")
                .text("</script>\n");
        library(webJar("d3-array"), "dist/d3-array.min.js");
        library(webJar("d3-geo"), "dist/d3-geo.min.js");
        library(plot, "dist/uPlot.iife.min.js");
        text("<script type=\"module\">\n").module("main.js");
        text("</script>").text(html.substring(scripts + SCRIPTS_SLOT.length()));
    }

    int bytes() {
        return page.size();
    }

    /** Writes the page, with these elements ahead of its scripts. */
    void writeAround(ByteArrayOutputStream data, OutputStream out) throws IOException {
        byte[] bytes = page.toByteArray();
        out.write(bytes, 0, dataAt);
        data.writeTo(out);
        out.write(bytes, dataAt, bytes.length - dataAt);
    }

    /** A library's licence asks to go with every copy, and each page is one. */
    private void library(String folder, String file) throws IOException {
        text("<script>\n/*\n").copy(folder + "LICENSE").text("*/\n");
        copy(folder + file).text("</script>\n");
    }

    /**
     * Appends a module after those that it imports, less its imports, since a page opened from a file cannot load
     * modules. All then share one scope, so their top-level names must differ and imports cannot be renamed.
     */
    private void module(String file) throws IOException {
        if (!modulesSeen.add(file)) {
            return;
        }
        String source = new String(read("script/" + file), UTF_8);
        int body = 0;
        for (int at = source.indexOf("\nimport "); source.startsWith("\nimport ", at); at = body) {
            body = source.indexOf("\";", at) + 2;
            module(source.substring(source.indexOf("\"./", at) + 3, body - 2));
        }
        text(source.substring(body));
    }

    private Assets text(String text) {
        page.writeBytes(text.getBytes(UTF_8));
        return this;
    }

    private Assets copy(String resource) throws IOException {
        page.writeBytes(read(resource));
        return this;
    }

    /** The folder of a WebJar's files, which is named after the version that the build chose. */
    static String webJar(String name) throws IOException {
        Properties pom = new Properties();
        pom.load(new ByteArrayInputStream(read("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")));
        return "/META-INF/resources/webjars/" + name + "/" + pom.getProperty("version") + "/";
    }

    /** Asking the module spares the search of every part of the JDK that asking the class begins with. */
    private static byte[] read(String resource) throws IOException {
        String path = resource.startsWith("/") ? resource : "/org/crosslink/internal/report/" + resource;
        try (InputStream in = Objects.requireNonNull(Assets.class.getModule().getResourceAsStream(path), path)) {
            return in.readAllBytes();
        }
    }
}
