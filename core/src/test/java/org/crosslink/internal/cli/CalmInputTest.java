package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crosslink.internal.output.result.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Caps, pins and satellites that do not relay, as the commands take and pass them on. */
class CalmInputTest {
    private static final String SCENARIO = """
            start: 2026-01-01T00:00:00Z
            duration: 2min
            satellites:
              - walker: {name: S, planes: 2, per_plane: 4, altitude_km: 8000, inclination_deg: 55}
                terminals: {cross: 4, down: 1}
              - walker: {name: C, planes: 1, per_plane: 2, altitude_km: 600, inclination_deg: 98}
                terminals: {cross: 1}
                relay: false
            stations:
              - {name: Denver, lat: 39.74, lon: -104.99, terminals: {down: 2}}
            """;
    private static final String CAP = "links: {cross: {max_acquisitions_per_hour: 1.25}}\n";

    @TempDir
    Path dir;

    private Invocation plan(String more, String method, String cap) throws IOException {
        return cap.isEmpty()
                ? Invocation.inAPipe("plan", scenario(more), "--out", dir.resolve("out"), "--method", method)
                : Invocation.inAPipe(
                        "plan",
                        scenario(more),
                        "--out",
                        dir.resolve("out"),
                        "--method",
                        method,
                        "--max-acquisitions",
                        cap);
    }

    private Path scenario(String more) throws IOException {
        return Files.writeString(dir.resolve("s.yaml"), SCENARIO + more);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "genetic"})
    void aBaselineRefusesTheOptionAndWarnsOfAScenariosCap(String method) throws IOException {
        Invocation asked = plan("", method, "0");
        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.err()).contains("--max-acquisitions: the " + method + " method is a baseline");
        assertThat(dir.resolve("out/plan.csv")).doesNotExist();

        Invocation inFile = plan(CAP, method, "");
        assertThat(inFile.status()).isZero();
        assertThat(inFile.err()).contains("warning: the " + method + " method is a baseline");

        Invocation lifted = plan(CAP, method, "none");
        assertThat(lifted.status()).isZero();
        assertThat(lifted.err()).doesNotContain("baseline");
    }

    @Test
    void aStudyWarnsOnceOfABaselineUnderItsCap() throws IOException {
        scenario("");
        Path study = Files.writeString(
                dir.resolve("study.yaml"),
                "scenario: s.yaml\nvary: {method: [genetic], max_acquisitions: [0, 2, none]}");

        Invocation sweep = Invocation.inAPipe("sweep", study, "--out", dir.resolve("out"));

        assertThat(sweep.status()).isZero();
        assertThat(sweep.err()).containsOnlyOnce("keeps no cap");
    }

    @Test
    void theTablesHoldRelayingAndSayWhatTheyDoNotHold() throws IOException {
        Invocation plain = Invocation.inAPipe("visibility", scenario(""), "--out", dir.resolve("t"));
        Invocation calm =
                Invocation.inAPipe("visibility", scenario(CAP + "pinned: in-plane"), "--out", dir.resolve("t"));

        assertThat(plain.out()).doesNotContain("pinned", "caps");
        assertThat(calm.out()).contains("do not hold the pinned links", "do not hold the caps");
        assertThat(Files.readAllLines(dir.resolve("t/nodes.csv")))
                .contains("name,kind,cross,down,relay,group", "C-1-1,satellite,1,0,no,C", "S-1-1,satellite,4,1,yes,S");
    }

    @Test
    void aResultFolderRemembersWhoRelays() throws IOException {
        assertThat(plan("", "genetic", "").status()).isZero();

        assertThat(ResultFolder.read(dir.resolve("out")).network().nodes())
                .filteredOn(node -> !node.relay())
                .extracting(node -> node.name())
                .containsExactly("C-1-1", "C-1-2");
    }

    @Test
    void aLinkBetweenTwoThatDoNotRelayIsNotLegal() throws IOException {
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nC-1-1,C-1-2,cross,0,60\n");

        Invocation verdict = Invocation.inAPipe("evaluate", scenario(""), "--plan", plan, "--max-acquisitions", "1");

        assertThat(verdict.status()).isEqualTo(1);
        assertThat(verdict.out()).contains("two satellites that do not relay have no link");
    }
}
