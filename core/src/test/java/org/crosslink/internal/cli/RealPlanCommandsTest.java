package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans for real terminals, from the command and the library. */
class RealPlanCommandsTest {
    private static final String SHELL = """
            start: 2026-03-20T00:00:00Z
            duration: 10min
            satellites:
              - walker: {name: S, planes: 3, per_plane: 8, phasing: 1, altitude_km: 2500, inclination_deg: 53}
                terminals:
                  cross:
                    - {name: fore, azimuth_deg: [-90, 90]}
                    - {name: aft, azimuth_deg: [90, 270]}
                    - {name: any, also: down}
            stations:
              - {name: G, lat: 40, lon: -4, terminals: {down: 2}}
            pinned: in-plane
            links:
              cross: {max_range_km: 10000, sun_exclusion_deg: 20, slew_deg_s: 2, acquisition: 30s}
              down: {min_elevation_deg: 10, slew_deg_s: 5, acquisition: 15s}
            """;

    @TempDir
    Path dir;

    private Path scenario() throws IOException {
        return Files.writeString(dir.resolve("shell.yaml"), SHELL);
    }

    private static Invocation done(Object... args) {
        Invocation run = Invocation.inAPipe(args);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private double score(String folder) throws IOException {
        return new ObjectMapper()
                .readTree(dir.resolve(folder).resolve("summary.json").toFile())
                .get("score")
                .asDouble();
    }

    @Test
    void theLibraryGivesTheCommandsPlanWhichEvaluateFindsNoFaultWith() throws IOException {
        done("plan", scenario(), "--effort", 0.02, "--out", dir.resolve("command"));
        new Planner().effort(0.02).plan(Scenario.load(scenario())).write(dir.resolve("library"));
        Invocation judged = done("evaluate", scenario(), "--plan", dir.resolve("command/plan.csv"));

        assertThat(dir.resolve("library/plan.csv")).hasSameBinaryContentAs(dir.resolve("command/plan.csv"));
        assertThat(judged.json().get("score").asDouble()).isEqualTo(score("command"));
        assertThat(judged.err()).doesNotContain("warning");
    }

    @Test
    void aReplanDoesBetterThanFollowingThePlanThroughAnOutage() throws IOException {
        Path plan = dir.resolve("plan");
        Path outages = Files.writeString(
                dir.resolve("out.yaml"),
                "- {node: S-2-3, start: 3min, end: 9min}\n- {node: S-1-1, start: 3min, end: 9min}\n");
        done("plan", scenario(), "--effort", 0.02, "--out", plan);
        done("replay", scenario(), "--plan", plan, "--outages", outages, "--out", dir.resolve("replay"));
        done(
                "replan",
                scenario(),
                "--plan",
                plan,
                "--outages",
                outages,
                "--from",
                "2min",
                "--effort",
                0.05,
                "--out",
                dir.resolve("replan"));

        done("evaluate", scenario(), "--plan", dir.resolve("replan/plan.csv"), "--outages", outages);
        assertThat(score("replan")).isLessThan(score("replay"));
    }

    /** A's one terminal serves either G or B, and B is only ever reached through A. */
    @Test
    void tablesAloneCanShareATerminalBetweenTypesAndAskForAcquisitions() throws IOException {
        Path nodes = Files.writeString(
                dir.resolve("n.csv"),
                "name,kind,cross,down,cross+down\nA,satellite,0,0,1\nB,satellite,1,0,0\nG,ground,0,1,0\n");
        Path lines = Files.writeString(
                dir.resolve("v.csv"),
                "time_s,from,to,range_km\n0,A,B,900\n60,A,B,900\n60,A,G,900\n120,A,B,900\n120,A,G,900\n");

        done(
                "plan",
                "--nodes",
                nodes,
                "--visibility",
                lines,
                "--transition",
                "5s",
                "--acquisition",
                "20s",
                "--out",
                dir.resolve("out"));

        assertThat(Files.readAllLines(dir.resolve("out/plan.csv")))
                .containsExactly(
                        "from,to,type,start_s,end_s,from_terminal,to_terminal",
                        "A,B,cross,0,55,1,1",
                        "A,G,down,80,180,1,1");
    }

    @Test
    void aStudyPlansWithRealTerminals() throws IOException {
        done("plan", scenario(), "--method", "motif", "--out", dir.resolve("alone"));
        Path study = Files.writeString(
                dir.resolve("study.yaml"),
                "scenario: shell.yaml\nvary: {method: [motif], links.cross.slew_deg_s: [2, 0.01]}\n");

        done("sweep", study, "--out", dir.resolve("study"));

        double score = score("alone");
        List<String> rows = Files.readAllLines(dir.resolve("study/results.csv"));
        int column = List.of(rows.get(0).split(",", -1)).indexOf("score");
        assertThat(rows.stream()
                        .skip(1)
                        .map(row -> Math.abs(Double.parseDouble(row.split(",", -1)[column]) / score - 1) < 1e-6))
                .containsExactly(true, false);
    }
}
