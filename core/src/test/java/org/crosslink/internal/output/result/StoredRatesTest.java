package org.crosslink.internal.output.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.LinkRates;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.export.Export;
import org.crosslink.internal.output.export.ExportFormat;
import org.crosslink.internal.output.export.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRatesTest {
    @TempDir
    Path dir;

    /** S and the stations G and H, for four minutes. The down link slows after two, and carries nothing in the last. */
    private static Scenario scenario(LinkRates rates) {
        Network network = new Network(
                List.of(
                        new Node("S", NodeKind.SATELLITE, Map.of("down", 1)),
                        new Node("G", NodeKind.GROUND, Map.of("down", 1)),
                        new Node("H", NodeKind.GROUND, Map.of("down", 1))),
                null);
        Visibility visibility = step ->
                new Sightlines.Builder().add(0, 1, 330_000_000).add(1, 2, 5).build();
        return new Scenario(network, new Timeline(60, 4, null), visibility, Transitions.INSTANT, Weights.DEFAULT, null)
                .withData(Data.NONE.withRates(rates));
    }

    private List<String> exported(LinkRates rates, String option, List<String> warnings) throws IOException {
        Scenario scenario = scenario(rates);
        Plan plan = new Plan(List.of(new Contact(0, 1, 0, 10, 240)));
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(ResultNames.PLAN, out -> PlanTable.write(plan, scenario.network(), out));
            ResultFolder.store(StoredResult.of(scenario, plan), Map.of(), folder);
            folder.commit();
        }
        StoredResult back = NetworkFile.read(dir, StoredValue.read(dir.resolve(NetworkFile.NAME)));
        Path file = dir.resolve("contacts.json");
        new Export(back, new FilesRead(), Rates.parse(option, back.network()), null, null, warnings::add)
                .write(ExportFormat.HDTN, file);
        List<String> windows = new ArrayList<>();
        for (JsonNode entry : new ObjectMapper().readTree(file.toFile()).get("contacts")) {
            if (entry.get("source").asInt() < entry.get("dest").asInt()) {
                windows.add(Stream.of("source", "startTime", "endTime", "rateBitsPerSec", "owlt")
                        .map(key -> entry.get(key).asText())
                        .collect(Collectors.joining(" ")));
            }
        }
        return windows;
    }

    private static double varying(int step, int pair, int type, double rangeKm) {
        return type == Network.NONE ? (step < 1 ? 1000 : Double.POSITIVE_INFINITY) : step < 2 ? 8.2 : step < 3 ? 2 : 0;
    }

    @Test
    void theExportsFollowTheScenariosRatesStepByStep() throws IOException {
        List<String> warnings = new ArrayList<>();
        assertThat(exported(StoredRatesTest::varying, null, warnings))
                .containsExactly(
                        "2 0 60 1000000000 1", "1 10 120 8200000 1101", "2 60 240 1000000 1", "1 120 180 2000000 1101");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).startsWith("no rate is given for 'terrestrial' links");
        assertThat(warnings.get(1)).contains("rate is 0 are left out: 1");
    }

    @Test
    void theOptionWins() throws IOException {
        assertThat(exported(StoredRatesTest::varying, "down=3mbps", new ArrayList<>()))
                .containsExactly("2 0 60 1000000000 1", "1 10 240 3000000 1101", "2 60 240 1000000 1");
    }

    @Test
    void aResultWithoutRatesStoresNone() throws IOException {
        assertThat(exported(LinkRates.UNLIMITED, null, new ArrayList<>()))
                .containsExactly("2 0 240 1000000 1", "1 10 240 1000000 1101");
        assertThat(dir.resolve(NetworkFile.NAME)).content().doesNotContain("rate");
    }
}
