package org.crosslink.internal.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PinListTest {
    private static final String ORBITS = """
            start: 2026-01-01T00:00:00Z
            duration: 1min
            satellites:
              - walker: {name: S, planes: 1, per_plane: 3, altitude_km: 8000, inclination_deg: 55}
                terminals: {cross: 2, down: 1}
              - walker: {name: T, planes: 2, per_plane: 2, altitude_km: 9000, inclination_deg: 55}
                terminals: {cross_b: 1}
              - walker: {name: C, planes: 1, per_plane: 3, altitude_km: 600, inclination_deg: 98}
                terminals: {cross: 1}
                relay: no
            stations:
              - {name: G, lat: 0, lon: 0, terminals: {down: 1}}
              - {name: H, lat: 9, lon: 0, terminals: {down: 1}}
            sites: {name: X, lat: 5, lon: 5}
            """;

    @TempDir
    Path dir;

    /** The pins stand on line 1. */
    private String pins(String pinned, String rest) throws IOException {
        Path file = Files.writeString(dir.resolve("s.yaml"), "pinned: " + pinned + "\n" + rest);
        Scenario scenario = ScenarioFile.read(file, Overrides.NONE, Assertions::fail);
        Network network = scenario.network();
        return Arrays.stream(scenario.pins().pairs())
                .mapToObj(pair -> network.name(Pair.low(pair)) + "~" + network.name(Pair.high(pair)))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                        | ''
            [G, S-1-1]                                | S-1-1~G
            [[G, s-1-1], [S-1-1, G], [S-1-2, C-1-1]]  | C-1-1~S-1-2 S-1-1~G
            {from: S-1-1, to: G}                      | S-1-1~G
            [{pair: [S-1-1, G]}, {from: H, to: S-1-1}] | S-1-1~G S-1-1~H
            in-plane                                  | S-1-1~S-1-2 S-1-1~S-1-3 S-1-2~S-1-3 T-1-1~T-1-2 T-2-1~T-2-2
            [[S-1-3, G], In_Plane]                    | S-1-1~S-1-2 S-1-1~S-1-3 S-1-2~S-1-3 S-1-3~G T-1-1~T-1-2 T-2-1~T-2-2
            """)
    void eachFormIsRead(String pinned, String pairs) throws IOException {
        assertThat(pins(pinned, ORBITS)).isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [S-1-1, S-1-4]          | there is no node named like 'S-1-4'
            [S-1-1, S-1-1]          | two different nodes
            [[S-1-1, S-1-2, S-1-3]] | two different nodes
            [S-1-1, S-1-2, S-1-3]   | neither a pair nor in-plane
            inplane                 | Write in-plane
            [S-1-1, T-1-1]          | same cross type
            [T-1-1, G]              | same down type
            [G, H]                  | both are stations
            [S-1-1, X]              | 'X' is a site
            [C-1-1, C-1-2]          | neither relays
            """)
    void aPinThatCouldNeverBeUpIsExplained(String pinned, String message) {
        assertThatThrownBy(() -> pins(pinned, ORBITS))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:1: ", message);
    }

    @Test
    void inPlaneNeedsATerminalForEachNeighbour() {
        assertThatThrownBy(() -> pins("in-plane", ORBITS.replace("cross: 2", "cross: 1")))
                .hasMessageContainingAll("s.yaml:1: ", "needs 2 of the cross terminals of 'S-1-1', which has 1");
    }

    @Test
    void tablesTakePairsButHaveNoPlanes() throws IOException {
        Files.writeString(dir.resolve("n.csv"), "name,kind,cross\nA,satellite,1\nB,satellite,1\n");
        Files.writeString(dir.resolve("v.csv"), "time_s,from,to,range_km\n0,A,B,100\n");
        String tables = "nodes: n.csv\nvisibility: v.csv\n";

        assertThat(pins("[B, A]", tables)).isEqualTo("A~B");
        assertThatThrownBy(() -> pins("in-plane", tables)).hasMessageContainingAll("s.yaml:1: ", "no Walker shell");
    }
}
