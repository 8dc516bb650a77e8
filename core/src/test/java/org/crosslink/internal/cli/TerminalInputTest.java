package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.crosslink.BadInputException;
import org.crosslink.Contact;
import org.crosslink.Planner;
import org.crosslink.Scenario;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real terminals by option, in the tables that the command writes, and in the library. */
class TerminalInputTest {
    private static final String RING = """
            start: 2026-02-01T00:00:00Z
            duration: 2min
            satellites:
              - walker: {name: S, planes: 1, per_plane: 6, altitude_km: 3621.863, inclination_deg: 0}
                terminals: {cross: [{name: fore, azimuth_deg: [-10, 10]}, {name: rest, also: down}]}
            stations: [{name: G, lat: 0, lon: 0, terminals: {down: 1}}]
            links: {cross: {slew_deg_s: 2, acquisition: 1.5s}}
            """;

    @TempDir
    Path dir;

    private Path nodes;
    private Path visibility;

    /** The pair comes into sight at 60 s. */
    @BeforeEach
    void writeTables() throws IOException {
        nodes = Files.writeString(
                dir.resolve("n.csv"), "name,kind,cross,down\nA,satellite,1,1\nB,satellite,1,0\nG,ground,0,1\n");
        visibility = Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,A,B,900\n60,A,G,1000\n");
    }

    @Test
    void theOptionSetsTheAcquisitionByType() throws IOException {
        Path plan = Files.writeString(dir.resolve("p.csv"), "from,to,type,start_s,end_s\nA,G,down,80,120\n");

        assertThat(List.of("20s", "21s", "cross=21s", "down=21s", "up=1s"))
                .map(times -> Invocation.inAPipe(
                                "evaluate",
                                "--nodes",
                                nodes,
                                "--visibility",
                                visibility,
                                "--plan",
                                plan,
                                "--acquisition",
                                times)
                        .status())
                .containsExactly(0, 1, 0, 1, 2);
    }

    @Test
    void visibilitySaysWhatTheTablesCannotHold() throws IOException {
        Path out = dir.resolve("out");
        Invocation tables =
                Invocation.inAPipe("visibility", Files.writeString(dir.resolve("s.yaml"), RING), "--out", out);

        assertThat(tables.out())
                .contains("the fields of regard or slews", "the terminals' names", "--acquisition cross=1.5s,down=0s");
        assertThat(out.resolve("nodes.csv"))
                .content()
                .startsWith("name,kind,cross,down,cross+down\nS-1-1,satellite,1,0,1\n");
        assertThat(Invocation.inAPipe(
                                "visibility",
                                "--nodes",
                                out.resolve("nodes.csv"),
                                "--visibility",
                                out.resolve("visibility.csv"),
                                "--out",
                                dir.resolve("again"))
                        .out())
                .startsWith("Wrote")
                .doesNotContain("do not hold");
    }

    @Test
    void theLibraryNamesTerminalsOnceTheyAreReal() {
        Scenario counted = Scenario.load(nodes, visibility);
        Contact plain = lastContact(counted);
        Contact named = lastContact(counted.withAcquisition(Duration.ZERO));

        assertThat(plain.fromTerminal()).isEmpty();
        assertThat(named.fromTerminal()).contains("1");
        assertThat(named.toTerminal()).contains("1");
        assertThat(named).isNotEqualTo(plain).hasToString("A [1] - G [1] (down, 60s to 120s)");
        assertThatThrownBy(() -> counted.withAcquisition(Duration.ofSeconds(-1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("withAcquisition");
    }

    private static Contact lastContact(Scenario scenario) {
        List<Contact> contacts = new Planner().threads(1).plan(scenario).contacts();
        return contacts.get(contacts.size() - 1);
    }
}
