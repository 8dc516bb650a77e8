package org.crosslink.internal.input.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared")
class SharedReportsTest {
    private final Path samples = Path.of(System.getenv("CROSSLINK_SHARED"), "samples");

    @TempDir
    Path dir;

    /** The expected counts are the whole minutes within the reports' intervals, worked out apart from Crosslink. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stk/access_data_named_columns_excerpt.csv | AST_EEZ_EAST | R_SSO_P\\d_S\\d | 0  | 5119
            stk/aer_named_pairs_excerpt.csv           | AST_EEZ_EAST | R_SSO_P\\d_S\\d | 0  | 5119
            stk/access_facility_to_sats_excerpt.txt   | Moscow       | KinoSat_\\d+    | 0  | 18818
            stk/access_sat_to_antenna.txt             | Kourou_Station | Satellite1    | 0  | 38
            stk/access_sat_to_5_facilities.txt | Kiruna_Station_KIR-2_13m Kourou_Station Masuda_USB_F2 Redu_Station Santa_Maria_Station | Satellite1 | 0 | 837
            stk/deck_access.txt                       | MidPoint     | (?m)^\\d{5}     | 0  | 3811
            stk/access_ostk_scenario1.csv             | G            | none            | 1  | 540
            stk/access_sat_to_gps_unnamed_blocks.csv  | G            | none            | 31 | 76241
            stk/aer_epsec_single_pair.csv             | G            | none            | 1  | 7
            gmat/contact_aer.txt                      | AntenaLDTEA  | DefaultSC       | 0  | 1241
            gmat/contact_legacy_cygfm01.txt           | GroundStation1 | DefaultSC     | 0  | 11
            """)
    void listsEveryWholeStepOfEveryPass(String sample, String stations, String satellites, int unnamed, int rows)
            throws IOException {
        Path file = samples.resolve(sample);
        Set<String> nodes = new LinkedHashSet<>(List.of("name,kind,down"));
        Stream.of(stations.split(" ", -1)).forEach(name -> nodes.add(name + ",ground,1"));
        Pattern.compile(satellites)
                .matcher(Files.readString(file))
                .results()
                .forEach(name -> nodes.add(name.group() + ",satellite,1"));
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < unnamed; i++) {
            nodes.add("S" + i + ",satellite,1");
            pairs.add("{from: G, to: S" + i + "}");
        }
        Files.write(dir.resolve("nodes.csv"), nodes);
        Path yaml = Files.writeString(
                dir.resolve("s.yaml"),
                "nodes: nodes.csv\nvisibility: {file: '" + file.toAbsolutePath() + "', range_km: 1500, pairs: " + pairs
                        + "}");
        List<String> warnings = new ArrayList<>();
        assertThat(Fixtures.listed(ScenarioFile.read(yaml, Overrides.NONE, warnings::add), false))
                .hasSize(rows);
        assertThat(warnings).noneMatch(warning -> warning.contains("samples are missing"));
    }

    @Test
    void aReportWithoutContactsNeedsADuration() throws IOException {
        Path nodes = Files.writeString(dir.resolve("nodes.csv"), Fixtures.NODES);
        Path report = samples.resolve("gmat/contact_none.txt");
        assertThatThrownBy(() -> SightFiles.read(nodes, report, Overrides.NONE, warning -> {}))
                .hasMessageContaining("--duration");
        Scenario scenario = SightFiles.read(
                nodes, report, new Overrides(null, Duration.ofHours(1), null, null, null), warning -> {});
        assertThat(scenario.timeline().steps()).isEqualTo(60);
        assertThat(Fixtures.listed(scenario, false)).isEmpty();
    }
}
