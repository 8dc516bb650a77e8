package org.crosslink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.crosslink.example.Example;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Request;
import org.crosslink.internal.model.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The objectives about data, through the public API. */
class DataLibraryTest {
    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    @Test
    void theManualsFleetDeliversWhatItsRoutesAddUpTo() throws IOException {
        Plan plan = Example.imaging(dir);

        double routed = Files.readAllLines(dir.resolve("routes.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .mapToDouble(cells -> Double.parseDouble(cells[4])
                        / 1000
                        * (Double.parseDouble(cells[1]) - Double.parseDouble(cells[0])))
                .sum();
        assertThat(plan.deliveredGbit().orElseThrow())
                .isGreaterThan(100)
                .isCloseTo(routed, within(1e-4))
                .isCloseTo(4 * 0.05 * 7200 - plan.score(), within(1e-6))
                .isLessThanOrEqualTo(plan.deliveredBoundGbit().orElseThrow());
        assertThat(plan.throughputGbps()).isEmpty();
        assertThat(plan.demandServed()).isEmpty();

        plan.write(dir);
        assertThat(dir.resolve("routes.csv")).doesNotExist();
    }

    @Test
    void tablesAreReadForTheObjectiveThatIsAskedFor() throws IOException {
        Path nodes = file("nodes.csv", "name,kind,down,data_mbps\nA,satellite,1,150\nG,ground,1,\nLima,site,0,\n");
        Path lines = file("lines.csv", "time_s,from,to,range_km,rate_mbps\n0,A,G,900,100\n0,A,Lima,900,\n");
        Path demand = file("demand.csv", "from,to,rate_mbps\nLima,,400\n");
        Planner planner = new Planner().effort(0.01);

        Plan delivery = planner.plan(Scenario.load(nodes, lines, "delivery"));
        Plan throughput = planner.plan(Scenario.load(nodes, lines, demand, "throughput"));

        assertThat(delivery.deliveredGbit()).hasValueCloseTo(6.0, within(1e-9));
        assertThat(delivery.lostGbit()).hasValueCloseTo(3.0, within(1e-9));
        assertThat(delivery.meanWaitSeconds()).hasValueCloseTo(10.0, within(1e-9));
        assertThat(delivery.leastShare()).hasValueCloseTo(2 / 3.0, within(1e-9));
        assertThat(throughput.throughputGbps()).hasValueCloseTo(0.1, within(1e-3));
        assertThat(throughput.throughputBoundGbps().orElseThrow()).isBetween(0.1 - 1e-9, 0.4);
        assertThat(throughput.demandServed()).hasValueCloseTo(0.25, within(1e-2));
        assertThat(throughput.deliveredGbit()).isEmpty();
        assertThatThrownBy(() -> Scenario.load(nodes, lines, "delivry"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("delivery");
        assertThatThrownBy(() -> Scenario.load(nodes, lines, "throughput"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no demand");
    }

    private static ScenarioBuilder shell() {
        return Scenario.builder(Instant.parse("2026-01-01T00:00:00Z"), Duration.ofMinutes(1))
                .walker("S", 1, 2, 0, 8000, 55, Map.of("cross", 2, "down", 1))
                .station("G", 0, 0, Map.of("down", 1));
    }

    @Test
    void theBuilderTakesRatesStoresAndADemand() {
        Data asked = shell().objective("throughput")
                .rateMbps("cross", 1e7)
                .site("Lima", -12, -77)
                .site("Quito", 0, -78)
                .demand("Lima", "Quito", 1e-4)
                .demandToAnyStation("Quito", 500)
                .build()
                .model()
                .data();
        Data stored = shell().objective("delivery")
                .data(2.5, 1, Double.POSITIVE_INFINITY)
                .build()
                .model()
                .data();

        assertThat(asked.requests()).containsExactly(new Request(3, 4, 1e-4), new Request(4, Network.NONE, 500));
        assertThat(asked.rates().mbps(0, Pair.of(0, 1), 0, 1000)).isEqualTo(1e7);
        assertThat(stored.store(1)).isEqualTo(new Store(2.5, 1, Double.POSITIVE_INFINITY));
        for (double bad : new double[] {-1, Double.NaN}) {
            assertThatThrownBy(() -> shell().rateMbps("cross", bad).build()).isInstanceOf(BadInputException.class);
        }
    }
}
