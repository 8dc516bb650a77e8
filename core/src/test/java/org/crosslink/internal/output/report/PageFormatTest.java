package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs Prettier in the browser, so that the build needs no Node. With -Dformat it rewrites the files. */
class PageFormatTest {
    private static final Path SOURCES = Path.of("src/main/resources/org/crosslink/internal/output/report");

    @Test
    void sourcesAreAsPrettierWritesThem() throws IOException {
        Browser.driver().get("about:blank");
        for (String file : List.of("standalone.js", "parser-babel.js", "parser-postcss.js", "parser-html.js")) {
            try (InputStream in = getClass().getResourceAsStream(Page.webJar("prettier") + file)) {
                Browser.script("(0, eval)(arguments[0])", new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        List<Path> files;
        try (Stream<Path> all = Files.walk(SOURCES)) {
            files = all.filter(file -> file.toString().matches(".*\\.(js|css|html)"))
                    .toList();
        }
        List<Path> unformatted = new ArrayList<>();
        for (Path file : files) {
            String source = Files.readString(file);
            String formatted = Browser.script(
                    "return prettier.format(arguments[0],"
                            + " {filepath: arguments[1], plugins: prettierPlugins, printWidth: 120, trailingComma: 'all'})",
                    source,
                    file.toString());
            if (!formatted.equals(source) && Boolean.getBoolean("format")) {
                Files.writeString(file, formatted);
            } else if (!formatted.equals(source)) {
                unformatted.add(file);
            }
        }
        assertThat(files).isNotEmpty();
        assertThat(unformatted)
                .as("to mend these: mvn -pl core test -Dtest=PageFormatTest -Dformat")
                .isEmpty();
    }
}
