package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateReportTest {
    @TempDir
    Path dir;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int evaluate(String contact, String report) throws IOException {
        return Main.run(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                "evaluate",
                "--nodes="
                        + Files.writeString(
                                dir.resolve("n.csv"), "name,kind,down\nS,satellite,1\nG,ground,1\nH,ground,1\n"),
                "--visibility=" + Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,S,G,900\n"),
                "--plan=" + Files.writeString(dir.resolve("plan.csv"), "from,to,type,start_s,end_s\n" + contact),
                "--report=" + dir.resolve(report));
    }

    @Test
    void writesThePageWithItsCommandAndLicences() throws IOException {
        assertThat(evaluate("S,G,down,0,60\n", "new/page.html")).isZero();
        assertThat(out.toString()).contains("\"legal\": true");
        assertThat(dir.resolve("new/page.html"))
                .content()
                .contains(
                        "\"evaluate\"",
                        "Natural Earth",
                        "Mike Bostock",
                        "Leon Sorokin",
                        "Permission is hereby granted");
        assertThat(evaluate("", "new/page.html")).isZero();
        assertThat(dir.resolve("new/page.html")).content().contains("\"contacts\": 0");
    }

    @Test
    void writesNoneForAnIllegalPlan() throws IOException {
        assertThat(evaluate("S,H,down,0,60\n", "page.html")).isEqualTo(Main.PLAN_NOT_LEGAL);
        assertThat(dir.resolve("page.html")).doesNotExist();
        assertThat(err.toString()).contains("page.html was not written");
    }

    @Test
    void replacesOnlyAPage() throws IOException {
        assertThat(evaluate("S,G,down,0,60\n", "plan.csv")).isEqualTo(Main.BAD_INPUT);
        assertThat(dir.resolve("plan.csv")).content().startsWith("from,to");
        assertThat(evaluate("", ".")).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("would replace this file", "this is a folder");
        assertThat(out.toString()).isEmpty();
    }
}
