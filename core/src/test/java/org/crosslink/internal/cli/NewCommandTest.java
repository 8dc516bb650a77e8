package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.cli.Invocation.inAPipe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewCommandTest {
    private static final Path SCHEMAS = Path.of("..", "schemas");

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "relay-network, 10min, availability, 0.999",
        "laser-shell, 3min, availability, 0.999",
        "imaging-fleet, 3h, delivered_share, 0.7",
        "broadband, 3min, demand_served, 0.95"
    })
    void eachScenarioAloneGivesAWorkingNetworkWithoutAWarning(String kind, String duration, String figure, double least)
            throws IOException {
        Path file =
                Files.writeString(dir.resolve("s.yaml"), inAPipe("new", kind).out());

        Invocation plan = inAPipe("plan", file, "--duration", duration, "--effort", 0.05, "--out", dir.resolve("out"));

        assertThat(plan.err()).isEmpty();
        JsonNode summary =
                new ObjectMapper().readTree(dir.resolve("out/summary.json").toFile());
        assertThat(summary.get(figure).asDouble()).isGreaterThan(least);
    }

    @ParameterizedTest
    @CsvSource({
        "relay, A relay network",
        "relay network, A relay network",
        "Relay_Network, A relay network",
        "LASER, A laser shell",
        "laser shell, A laser shell",
        "IMAGING, An imaging fleet",
        "imaging fleet, An imaging fleet",
        "broadband shell, A broadband shell"
    })
    void aKindMayBeSpeltAsItIsSaid(String typed, String title) {
        Invocation quoted = inAPipe("new", typed);

        assertThat(quoted.out()).startsWith("# " + title + ":");
        assertThat(inAPipe((Object[]) ("new " + typed).split(" ", -1))).isEqualTo(quoted);
    }

    @Test
    void withoutAKindItListsThem() {
        Invocation list = inAPipe("new");

        assertThat(list.status()).isZero();
        assertThat(list.out()).contains("relay-network", "laser-shell", "imaging-fleet", "broadband", "study");
    }

    @Test
    void aWrongKindIsRefusedWithARemedy() {
        assertRefused(inAPipe("new", "brodband"), "Did you mean 'broadband'?");
        assertRefused(inAPipe("new", "relay", "mine.yaml"), "Put --out before");
        assertRefused(inAPipe("new", "--out", dir.resolve("s.yaml")), "Use one of: relay-network, ");
        assertThat(dir).isEmptyDirectory();
    }

    @Test
    void aFileNamesTheSchemaThatIsWrittenBesideIt() {
        Path file = dir.resolve("new folder/mine.yaml");

        Invocation written = inAPipe("new", "laser", "--out", file);

        assertThat(written.err()).isEmpty();
        assertThat(written.out()).contains("crosslink plan \"" + file + "\" --out out");
        assertThat(file)
                .hasContent("# yaml-language-server: $schema=./scenario.schema.json\n"
                        + inAPipe("new", "laser").out());
        assertThat(file.resolveSibling("scenario.schema.json"))
                .hasSameBinaryContentAs(SCHEMAS.resolve("scenario.schema.json"));
        assertThat(inAPipe("new", "relay", "--out", file.resolveSibling("second.yaml"))
                        .err())
                .isEmpty();
    }

    @Test
    void aStudyComesWithItsScenarioAndBothSchemas() throws IOException {
        Path file = dir.resolve("mine.yaml");

        assertThat(inAPipe("new", "study", "--out", file).out()).contains("crosslink sweep ");

        assertThat(Files.readString(file)).startsWith("# yaml-language-server: $schema=./study.schema.json\n");
        try (Stream<Path> files = Files.list(dir)) {
            assertThat(files.map(each -> each.getFileName().toString()))
                    .containsExactlyInAnyOrder(
                            "mine.yaml", "relay-network.yaml", "scenario.schema.json", "study.schema.json");
        }
        Assertions.assertThatNoException()
                .isThrownBy(() -> new Sweep(
                        Study.read(file, Assertions::fail), dir.resolve("out"), Progress.SILENT, Assertions::fail));
    }

    @Test
    void noFileIsReplaced() throws IOException {
        Path mine = Files.writeString(dir.resolve("mine.yaml"), "mine");
        Path schema = dir.resolve("scenario.schema.json");

        assertRefused(inAPipe("new", "relay", "--out", mine), "is never replaced");
        assertRefused(inAPipe("new", "relay", "--out", dir), "this is a folder");
        assertRefused(inAPipe("new", "relay", "--out", mine.resolve("s.yaml")), "cannot write here");
        assertRefused(inAPipe("new", "study", "--out", dir.resolve("relay-network.yaml")), "Choose another name");
        assertThat(schema).doesNotExist();

        Files.writeString(schema, "{}");
        Invocation beside = inAPipe("new", "relay", "--out", dir.resolve("other.yaml"));

        assertThat(beside.status()).isZero();
        assertThat(beside.err()).contains("scenario.schema.json is kept");
        assertThat(schema).hasContent("{}");
        assertThat(mine).hasContent("mine");
    }

    private static void assertRefused(Invocation refused, String message) {
        assertThat(refused.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(refused.err()).contains(message);
        assertThat(refused.out()).isEmpty();
    }
}
