package org.crosslink.internal.input.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.sight.SightFiles;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

class DamagedTablesTest {
    private static final List<String> TABLES = List.of(Samples.NODES, Samples.VISIBILITY, Samples.PLAN);
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            ";",
            "\t",
            "\"",
            " \"",
            "\n",
            "\r",
            "\0",
            "\377\376",
            "\37\213",
            "PK\3\4",
            "sep=",
            "sep=\n",
            "#",
            "'",
            "-",
            ".",
            " ",
            "e308",
            "1e308 d",
            "99999999999",
            "NaN",
            "2026-01-01",
            "9999-12-31T23:59",
            "1:00:00",
            "cross",
            "km",
            "S1");

    /** What is read must also be writable, and then read back the same. */
    @Property(seed = "1", tries = 1000)
    void damageGivesAResultOrAnInputError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int victim = random.nextInt(TABLES.size());
        Path dir = Files.createTempDirectory("tables");
        List<Path> files = List.of(dir.resolve("n.csv"), dir.resolve("v.csv"), dir.resolve("p.csv"));
        try {
            for (int i = 0; i < files.size(); i++) {
                byte[] bytes = TABLES.get(i).getBytes(UTF_8);
                Files.write(files.get(i), i == victim ? damage(bytes, random) : bytes);
            }
            Scenario scenario;
            Plan plan;
            try {
                scenario = SightFiles.read(files.get(0), files.get(1), Overrides.NONE, warning -> {});
                plan = PlanTable.read(files.get(2), scenario.network(), scenario.timeline())
                        .plan();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(dir.toString()).hasMessageNotContaining("\n");
                return;
            }
            try (Writer nodes = Files.newBufferedWriter(files.get(0));
                    Writer contacts = Files.newBufferedWriter(files.get(2))) {
                NodeTable.write(scenario.network(), nodes);
                PlanTable.write(plan, scenario.network(), contacts);
            }
            Network network = new Network(NodeTable.rows(files.get(0), warning -> {}), null);
            assertThat(network.nodes()).isEqualTo(scenario.network().nodes());
            assertThat(PlanTable.read(files.get(2), network, scenario.timeline())
                            .plan())
                    .isEqualTo(plan);
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(dir);
        }
    }

    private static byte[] damage(byte[] table, Random random) {
        StringBuilder bytes = new StringBuilder(new String(table, ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(8) == 0 ? 0 : random.nextInt(bytes.length() + 1);
            int cellEnd = Math.max(at, bytes.indexOf(",", at));
            switch (random.nextInt(8)) {
                case 0 -> bytes.setLength(at);
                case 1 -> bytes.insert(at, (char) random.nextInt(256));
                case 2 -> bytes.insert(at, bytes.substring(random.nextInt(at + 1), at));
                default ->
                    bytes.replace(at, random.nextBoolean() ? at : cellEnd, SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }
}
