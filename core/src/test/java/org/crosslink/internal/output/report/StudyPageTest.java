package org.crosslink.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.internal.study.Studies;
import org.crosslink.internal.study.ThreadRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyPageTest {
    private static final String NAME = "</script><img src=x>";

    @Test
    void itAgreesWithTheTableAndComparesTheChosenRunsAnew(@TempDir Path dir) throws IOException {
        Path out = dir.resolve("out");
        Path study = Studies.write(
                dir,
                "method: [rolling]",
                "stations: {'" + NAME + "': [Denver], same: [Denver]}",
                "terminals.down_unused: [0, 2]");
        Studies.check(study, out).run(new ThreadRunner(1));
        Browser.driver();
        Browser.complaints();
        Browser.open(out.resolve("study.html"));

        assertThat(Files.readAllLines(out.resolve("results.csv")).stream()
                        .skip(1)
                        .map(row -> row.contains(",true,")))
                .containsExactly(true, false, true, false);
        assertThat(best("tr")).containsExactly("1", "3");
        assertThat(best("svg:first-child circle")).containsExactly("1", "3");
        assertThat(Browser.text("tbody td:nth-child(2)")).isEqualTo(NAME);
        assertThat(Browser.text("thead")).contains("Acquisitions an hour, cross");
        String link = Browser.script("return document.querySelector('tbody a').href");
        assertThat(Path.of(URI.create(link))).exists();

        Browser.script(
                "const s = document.querySelectorAll('select')[1]; s.value = 1; s.dispatchEvent(new Event('change'))");
        assertThat(best("tr")).containsExactly("2", "4");
        assertThat(Browser.complaints()).isEmpty();
    }

    private static List<String> best(String selector) {
        return Browser.script(
                "return [...document.querySelectorAll(arguments[0])].map((e) => e.dataset.run)", selector + ".best");
    }
}
