package org.crosslink.internal.input.sight;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crosslink.internal.input.sight.Fixtures.ACCESS_DATA;
import static org.crosslink.internal.input.sight.Fixtures.ACCESS_TEXT;
import static org.crosslink.internal.input.sight.Fixtures.AER_CSV;
import static org.crosslink.internal.input.sight.Fixtures.AER_TEXT;
import static org.crosslink.internal.input.sight.Fixtures.DECK;
import static org.crosslink.internal.input.sight.Fixtures.EXPORTED_MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.GMAT_AER;
import static org.crosslink.internal.input.sight.Fixtures.GMAT_INTERVALS;
import static org.crosslink.internal.input.sight.Fixtures.MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.NAMED_MATRICES;
import static org.crosslink.internal.input.sight.Fixtures.NODES;
import static org.crosslink.internal.input.sight.Fixtures.UNNAMED_ACCESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Scenario;

class DamagedReportsTest {
    private static final List<String> FILES = List.of(
            AER_CSV,
            AER_TEXT,
            GMAT_AER,
            ACCESS_TEXT,
            ACCESS_DATA,
            DECK,
            GMAT_INTERVALS,
            UNNAMED_ACCESS,
            EXPORTED_MATRICES,
            MATRICES,
            NAMED_MATRICES);
    private static final List<String> SCRAPS = List.of(
            "",
            ",",
            ";",
            "\t",
            "  ",
            "\"",
            "\n",
            "\n\n",
            "\0",
            "\37\213",
            "PK\3\4",
            "#",
            "-",
            ".",
            "(",
            ":",
            "-To-",
            " to ",
            "Satellite-",
            "e308",
            "99999999999",
            "NaN",
            "(EpDay)",
            "1 Jan 0001 00:00",
            "9999",
            "S-1",
            "0",
            "\nt=0\n",
            "\nNo Access Found\n",
            "\nTime (EpSec),Range (km)\n",
            "\nObserver: S-1\n",
            "\n\"\"\"\n");

    @Property(seed = "1", tries = 1000)
    void damageGivesAResultOrAnInputError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(FILES.get(random.nextInt(FILES.size())));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int lineStart = text.lastIndexOf("\n", at - 1) + 1;
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(at, (char) random.nextInt(256));
                case 2 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
                case 3 -> text.delete(lineStart, Math.max(at, text.indexOf("\n", at)));
                default -> text.replace(at, at + random.nextInt(6), SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        Path dir = Files.createTempDirectory("sight");
        Path nodes = Files.writeString(dir.resolve("n.csv"), NODES);
        Path file = Files.writeString(dir.resolve("S-1-To-S-2.txt"), text, ISO_8859_1);
        try {
            Scenario scenario =
                    SightFiles.read(nodes, file, new Overrides(null, null, null, 1500.0, null), warning -> {});
            for (int step = 0; step < Math.min(10, scenario.timeline().steps()); step++) {
                assertThat(scenario.visibility().at(step).size()).isLessThanOrEqualTo(3);
            }
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file.toString()).hasMessageNotContaining("\n");
        } finally {
            Files.delete(file);
            Files.delete(nodes);
            Files.delete(dir);
        }
    }
}
