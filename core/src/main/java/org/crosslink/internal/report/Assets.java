package org.crosslink.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** Puts the style, the coastlines, the libraries and the script into page.html. */
final class Assets {
    private static final List<String> STYLES = List.of("page.css", "figures.css", "print.css");

    private Assets() {}

    /** The whole page but its data. */
    static String page() throws IOException {
        String array = webJar("d3-array");
        String geo = webJar("d3-geo");
        String plot = webJar("uplot");

        StringBuilder style = new StringBuilder(read(plot + "dist/uPlot.min.css"));
        for (String file : STYLES) {
            style.append(read("style/" + file));
        }

        StringBuilder scripts = new StringBuilder("<script type=\"application/json\" id=\"data-land\">")
                .append(read("land.json"))
                .append("</script>\n")
                .append(library(array, "dist/d3-array.min.js"))
                .append(library(geo, "dist/d3-geo.min.js"))
                .append(library(plot, "dist/uPlot.iife.min.js"))
                .append("<script type=\"module\">\n");
        appendModule("main.js", new HashSet<>(), scripts);
        scripts.append("</script>");

        return read("page.html")
                .replace("<!-- style -->", "<style>\n" + style + "</style>")
                .replace("<!-- scripts -->", scripts);
    }

    /** A library's licence asks to go with every copy, and each page is one. */
    private static String library(String folder, String file) throws IOException {
        return "<script>\n/*\n" + read(folder + "LICENSE") + "*/\n" + read(folder + file) + "</script>\n";
    }

    /**
     * Appends a module after those that it imports, less its imports, since a page opened from a file cannot load
     * modules. All then share one scope, so their top-level names must differ and imports cannot be renamed.
     */
    private static void appendModule(String file, Set<String> seen, StringBuilder script) throws IOException {
        if (!seen.add(file)) {
            return;
        }
        String source = read("script/" + file);
        int body = 0;
        for (int at = source.indexOf("\nimport "); at >= 0; at = source.indexOf("\nimport ", body)) {
            body = source.indexOf("\";", at) + 2;
            appendModule(source.substring(source.indexOf("\"./", at) + 3, body - 2), seen, script);
        }
        script.append(source, body, source.length());
    }

    /** The folder of a WebJar's files, which is named after the version that the build chose. */
    static String webJar(String name) throws IOException {
        Properties pom = new Properties();
        pom.load(new StringReader(read("/META-INF/maven/org.webjars.npm/" + name + "/pom.properties")));
        return "/META-INF/resources/webjars/" + name + "/" + pom.getProperty("version") + "/";
    }

    /** Asking the module spares the search of every part of the JDK that asking the class begins with. */
    private static String read(String resource) throws IOException {
        String path = resource.startsWith("/") ? resource : "/org/crosslink/internal/report/" + resource;
        try (InputStream in = Objects.requireNonNull(Assets.class.getModule().getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
