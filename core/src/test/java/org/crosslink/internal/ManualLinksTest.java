package org.crosslink.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every link within the manual, and every page that the code names, leads somewhere. Web addresses are not followed. */
class ManualLinksTest {
    private static final Path ROOT = Path.of("..");
    private static final List<String> MANUAL = List.of("README.md", "docs");
    private static final List<String> NAMING_PAGES = List.of(
            ".ci",
            "bench/run",
            "bench/src",
            "core/src",
            "crosslink",
            "examples",
            "python/pyproject.toml",
            "python/README.md",
            "python/src",
            "python/tests",
            "schemas",
            "spark/src");

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?![a-z]+:)([^)\\s]+)[^)]*\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*)$");
    private static final Pattern NAMED_PAGE =
            Pattern.compile("(?<![\\w/])(docs/[\\w/-]+\\.(?:md|png|svg)(?:#[\\w-]+)?)");

    private final Map<Path, Set<String>> anchorsByPage = new HashMap<>();

    @Test
    void theManualsLinksLeadSomewhere() throws IOException {
        assertThat(files(ROOT, MANUAL)).hasSizeGreaterThan(20);
        assertThat(brokenLinks(ROOT)).isEmpty();
    }

    @Test
    void thePagesThatAnyFileNamesExist() throws IOException {
        List<String> broken = new ArrayList<>();
        int named = 0;
        for (Path file : files(
                ROOT, Stream.concat(MANUAL.stream(), NAMING_PAGES.stream()).toList())) {
            for (Matcher page = NAMED_PAGE.matcher(textOf(file)); page.find(); named++) {
                if (!leadsSomewhere(ROOT.resolve("README.md"), page.group(1))) {
                    broken.add(ROOT.relativize(file) + ": " + page.group(1));
                }
            }
        }
        assertThat(named).isPositive();
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingPageOrHeadingIsFound(@TempDir Path root) throws IOException {
        Files.writeString(
                root.resolve("other.md"), "# Two `words`, joined\n## Again\n## Again\n```sh\n# comment\n```\n");
        Files.writeString(root.resolve("README.md"), """
                # Top
                [a](other.md#two-words-joined) [b](other.md#again-1) [c](#top) [d](https://example.org/none.md)
                [e](other.md#comment) [f](#again) ![g](none.png) `[h](code.md)`
                """);

        assertThat(brokenLinks(root))
                .containsExactly("README.md: other.md#comment", "README.md: #again", "README.md: none.png");
    }

    private List<String> brokenLinks(Path root) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : files(root, MANUAL)) {
            Matcher link = LINK.matcher(isPage(page) ? proseOf(page).replaceAll("`[^`\\n]*`", "") : "");
            while (link.find()) {
                if (!leadsSomewhere(page, link.group(1))) {
                    broken.add(root.relativize(page) + ": " + link.group(1));
                }
            }
        }
        return broken;
    }

    private boolean leadsSomewhere(Path from, String target) throws IOException {
        String[] parts = target.split("#", 2);
        Path file = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
        return Files.exists(file)
                && (parts.length == 1 || (isPage(file) && anchors(file).contains(parts[1])));
    }

    /** As GitHub makes them from the headings. */
    private Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = anchorsByPage.get(page);
        if (anchors == null) {
            anchors = new HashSet<>();
            for (Matcher heading = HEADING.matcher(proseOf(page)); heading.find(); ) {
                String slug = heading.group(1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\]\\([^)]*\\)|[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-');
                String anchor = slug;
                for (int repeat = 1; !anchors.add(anchor); repeat++) {
                    anchor = slug + "-" + repeat;
                }
            }
            anchorsByPage.put(page, anchors);
        }
        return anchors;
    }

    private static boolean isPage(Path file) {
        return file.toString().endsWith(".md");
    }

    private static String proseOf(Path page) throws IOException {
        return FENCED.matcher(textOf(page)).replaceAll("");
    }

    /** Some files are not text, which {@link Files#readString} would refuse. */
    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static List<Path> files(Path root, List<String> places) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String place : places) {
            if (Files.exists(root.resolve(place))) {
                try (Stream<Path> walk = Files.walk(root.resolve(place))) {
                    walk.filter(Files::isRegularFile).sorted().forEach(files::add);
                }
            }
        }
        return files;
    }
}
