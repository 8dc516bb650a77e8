package org.crosslink.internal.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.util.HashSet;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/**
 * One HTML file that holds all it needs: page.html with styles and a body put in, and then libraries, a script and data.
 * Most of it is copied as bytes, since a JVM that has just started is slow to decode and encode so much text. Resources
 * are named from this package, or from the root.
 */
final class Page {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 19);
    private final Set<String> modulesSeen = new HashSet<>();
    private final byte[] ending;

    Page(String body, String... styles) throws IOException {
        String[] frame = new String(read("page.html"), UTF_8).split("<!-- style -->|<!-- body -->", -1);
        text(frame[0]).text("<style>\n");
        for (String style : styles) {
            copy(style);
        }
        text("</style>").text(frame[1]).copy(body);
        ending = frame[2].getBytes(UTF_8);
    }

    /** A library's licence asks to go with every copy, and each page is one. */
    void library(String name, String file) throws IOException {
        String folder = webJar(name);
        text("<script>\n/*\n").copy(folder + "LICENSE").text("*/\n");
        copy(folder + file).text("</script>\n");
    }

    /** A browser runs it once the whole page is read, so its data may follow it. */
    void script(String mainModule) throws IOException {
        text("<script type=\"module\">\n").module(mainModule);
        text("</script>\n");
    }

    /**
     * Appends a module after those that it imports, less its imports, since a page opened from a file cannot load
     * modules. All then share one scope, so their top-level names must differ and imports cannot be renamed.
     */
    private void module(String file) throws IOException {
        if (!modulesSeen.add(file)) {
            return;
        }
        String source = new String(read(file), UTF_8);
        int body = 0;
        for (int at = source.indexOf("\nimport "); source.startsWith("\nimport ", at); at = body) {
            body = source.indexOf("\";", at) + 2;
            String imported = source.substring(source.indexOf('"', at) + 1, body - 2);
            module(URI.create(file).resolve(imported).toString());
        }
        text(source.substring(body));
    }

    /** JSON has "<" only inside strings, so escaping it changes no value, and no name can end the element. */
    void json(String name, JsonSource source) throws IOException {
        StringWriter json = new StringWriter();
        source.writeTo(json);
        startData(name).text(json.toString().replace("<", "\\u003c")).text("</script>\n");
    }

    void block(String name, DataBlock block) throws IOException {
        json(name, out -> {
            try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
                json.writeStartObject();
                block.writeFields(json);
                json.writeEndObject();
            }
        });
    }

    /** Takes a JSON resource as it is. */
    void jsonResource(String name, String resource) throws IOException {
        startData(name).copy(resource).text("</script>\n");
    }

    private Page startData(String name) {
        return text("<script type=\"application/json\" id=\"data-" + name + "\">");
    }

    /** In bytes, were it written now. */
    int size() {
        return bytes.size() + ending.length;
    }

    void writeTo(OutputStream out) throws IOException {
        bytes.writeTo(out);
        out.write(ending);
    }

    private Page text(String text) {
        bytes.writeBytes(text.getBytes(UTF_8));
        return this;
    }

    private Page copy(String resource) throws IOException {
        bytes.writeBytes(read(resource));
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
        String path = resource.startsWith("/") ? resource : "/org/crosslink/internal/output/report/" + resource;
        try (InputStream in = Objects.requireNonNull(Page.class.getModule().getResourceAsStream(path), path)) {
            return in.readAllBytes();
        }
    }
}
