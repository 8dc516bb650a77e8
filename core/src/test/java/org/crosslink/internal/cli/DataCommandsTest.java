package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that start from a plan, under the objectives about data. */
class DataCommandsTest {
    @TempDir
    Path dir;

    private List<Object> input = List.of();

    /** For four minutes, A could send 100 Mbit/s to G or to H, and holds 12 Gbit. Lima sees A throughout. */
    @BeforeEach
    void writeInput() throws IOException {
        String lines = Stream.of(0, 60, 120, 180)
                .map(seconds -> "T,A,G,900,100\nT,A,H,950,100\nT,A,Lima,900,\n".replace("T,", seconds + ","))
                .collect(Collectors.joining("", "time_s,from,to,range_km,rate_mbps\n", ""));
        input = List.of(
                "--transition=10s", "--visibility", file("visibility.csv", lines), "--nodes", file("nodes.csv", """
                name,kind,down,stored_gbit,storage_gbit
                A,satellite,1,12,12
                G,ground,1,,
                H,ground,1,,
                Lima,site,0,,
                """));
        file("given.csv", "from,to,type,start_s,end_s\nA,G,down,0,240\n");
        file("demand.csv", "from,to,rate_mbps\nLima,,400\n");
        file("storm.yaml", "- {node: G, start: 1min}\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    /** A word with a dot in it is a file of the test's. */
    private Invocation run(String command, String options) {
        Stream<Object> more =
                Stream.of(options.split(" ", -1)).map(word -> word.contains(".") ? dir.resolve(word) : word);
        return Invocation.inAPipe(Stream.concat(Stream.concat(Stream.of(command), input.stream()), more)
                .toArray());
    }

    private double figure(String pointer) throws IOException {
        return new ObjectMapper()
                .readTree(dir.resolve("out.d/summary.json").toFile())
                .requiredAt(pointer)
                .asDouble();
    }

    @Test
    void aReplayShowsTheDeliveryBeforeAndAfter() throws IOException {
        Invocation replay =
                run("replay", "--objective delivery --plan given.csv --outages storm.yaml --routes --out out.d");

        assertThat(replay.out())
                .contains("as planned, it delivered 12.0 Gbit, with a mean wait of 60 s", "6.0 Gbit of 12.0");
        assertThat(figure("/run/delivered_gbit_as_planned")).isCloseTo(12, within(1e-9));
        assertThat(figure("/delivered_gbit")).isCloseTo(6, within(1e-9));
        assertThat(dir.resolve("out.d/routes.csv")).content().endsWith("\n0,60,A,G,100,\n");
    }

    @Test
    void aReplayShowsTheThroughputBeforeAndAfter() throws IOException {
        Invocation replay = run(
                "replay",
                "--objective throughput --demand demand.csv --plan given.csv --outages storm.yaml --out out.d");

        assertThat(replay.out()).contains("as planned, it carried 0.100 Gbit/s");
        assertThat(figure("/run/throughput_gbps_as_planned")).isCloseTo(0.1, within(1e-3));
        assertThat(figure("/throughput_gbps")).isCloseTo(0.025, within(1e-3));
    }

    @Test
    void aReplanDeliversWhatTheOutageLeftOnBoard() throws IOException {
        Invocation replan =
                run("replan", "--objective delivery --plan given.csv --outages storm.yaml --from 1min --out out.d");

        assertThat(replan.status()).as(replan.err()).isZero();
        assertThat(figure("/delivered_gbit")).isCloseTo(12, within(1e-9));
        assertThat(dir.resolve("out.d/plan.csv")).content().contains("A,G,down,0,60", "A,H,down,70,");
        assertThat(run("evaluate", "--objective delivery --outages storm.yaml --plan out.d")
                        .status())
                .isZero();
    }

    @Test
    void aReplanCarriesTheTrafficToAnotherStation() throws IOException {
        Invocation replan = run(
                "replan",
                "--objective throughput --demand demand.csv --plan given.csv --outages storm.yaml --from 1min --out out.d");

        assertThat(replan.status()).as(replan.err()).isZero();
        assertThat(figure("/throughput_gbps")).isCloseTo(0.1 * 230 / 240, within(1e-3));
    }

    @Test
    void deliveryAndThroughputGetTheirOwnVerdicts() {
        Invocation flow = run("rank", "--objective throughput --demand demand.csv --plan given.csv --out out.d");

        assertThat(flow.out()).contains("Survival      no", "losing satellite A cuts off Lima, 100% of the demand");
        assertThat(dir.resolve("out.d/link-losses.csv")).content().contains("1,A,G,down_link,0.100000,0.100000,1");
        assertThat(dir.resolve("out.d/loss-intervals.csv")).content().contains("0,240,down_link,A,G,1,yes,plan,Lima");

        Invocation stored = run("rank", "--objective delivery --plan given.csv --out out.d");

        assertThat(stored.out()).contains("Survival      yes", "at worst 12.0 Gbit, without station G");
        assertThat(dir.resolve("out.d/link-losses.csv")).content().contains("1,A,G,down_link,12.000000,180.000000");
        assertThat(dir.resolve("out.d/loss-intervals.csv")).doesNotExist();
    }

    @Test
    void onlyTheLatencyObjectivePlansForSurvival() {
        Invocation plan = run("plan", "--objective delivery --survive --out out.d");

        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err()).contains("--survive", "only the latency objective");
    }

    @Test
    void aRankingOfDeliveryHasNoMainStation() {
        Invocation rank = run("rank", "--objective delivery --plan given.csv --out out.d");

        assertThat(rank.status()).as(rank.err()).isZero();
        assertThat(rank.out()).contains("G (station)").doesNotContain("main");
        assertThat(dir.resolve("out.d/losses.csv")).content().startsWith("""
                rank,node,kind,others_lost_gbit,added_wait_s,total_lost_gbit
                1,G,ground,12.000000,180.000000,12.000000
                2,A,satellite,0.000000,0.000000,12.000000
                """);
    }

    @Test
    void optionsThatMeanNothingAreNotPassedOver() {
        Invocation weighted = run("evaluate", "--objective delivery --plan given.csv --weights cut_links=5");

        assertThat(weighted.status()).isEqualTo(2);
        assertThat(weighted.err()).contains("--weights", "delivery has none");
        assertThat(run("evaluate", "--objective delivery --plan given.csv --main H")
                        .err())
                .contains("--main changes nothing");
    }

    @Test
    void explainGivesTheRate() {
        assertThat(run("explain", "--at 0s A G").out()).contains("range is 900 km, and its rate 100 Mbit/s");
        assertThat(run("explain", "--at 0s A Lima").out())
                .contains("range is 900 km")
                .doesNotContain("rate");
    }

    @Test
    void deliveryIsSuggestedOnlyWithoutCrossTerminalsAndWithoutAnObjective() throws IOException {
        String hint = "--objective delivery";
        assertThat(run("plan", "--method rolling --out out.d").out()).contains(hint);
        assertThat(run("plan", "--method rolling --objective latency --out out.d")
                        .out())
                .contains("Score")
                .doesNotContain(hint);

        file("nodes.csv", "name,kind,cross,down\nA,satellite,1,1\nG,ground,0,1\nH,ground,0,1\nLima,site,0,0\n");
        assertThat(run("plan", "--method rolling --out out.d").out())
                .contains("Score")
                .doesNotContain(hint);
    }
}
