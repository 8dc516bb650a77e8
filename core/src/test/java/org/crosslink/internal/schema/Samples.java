package org.crosslink.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.input.scenario.ScenarioInMemory;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.study.Study;
import org.crosslink.internal.study.Sweep;

/** Small files that together use every key, in a folder in which the readers can be tried on changed copies. */
public final class Samples {
    public static final Path SOURCE = Path.of("src/test/resources/org/crosslink/internal/schema");
    public static final List<String> SCENARIOS = List.of(
            "latency.yaml", "traffic.yaml", "delivery.yaml", "throughput.yaml", "terminals.yaml", "tables.yaml");
    static final List<String> STUDIES = List.of("study.yaml", "study-of-values.yaml", "study-of-sites.yaml");

    private final Path dir;

    public Samples(Path dir) throws IOException {
        this.dir = dir;
        try (Stream<Path> files = Files.list(SOURCE)) {
            for (Path file : files.toList()) {
                Files.copy(file, dir.resolve(file.getFileName()));
            }
        }
    }

    static JsonNode document(String name) {
        try {
            return Schemas.yaml(Files.readString(SOURCE.resolve(name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reader's error, if it has one. */
    public Optional<String> refusal(JsonNode document) {
        if (isStudy(document)) {
            try {
                return refusal(Files.writeString(dir.resolve("tried.yaml"), document.toString()), document, dir);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // Some thousands are tried, and a file that is refused is then searched for other formats.
        ObjectNode located = document.deepCopy();
        if (document.path("paths_from").asText(".").equals(".")) {
            located.put("paths_from", dir.toString());
        }
        return refusal(() -> ScenarioInMemory.ofText(located.toString(), warning -> {}));
    }

    /** A study gets every check that precedes its first run. */
    static Optional<String> refusal(Path file, JsonNode document, Path scratch) {
        return refusal(() -> isStudy(document)
                ? new Sweep(Study.read(file, warning -> {}), scratch.resolve("out"), Progress.SILENT, warning -> {})
                : ScenarioFile.read(file, Overrides.NONE, warning -> {}));
    }

    private static boolean isStudy(JsonNode document) {
        return Schemas.rootFor(document).file().equals(Schemas.STUDY);
    }

    private static Optional<String> refusal(Supplier<Object> reading) {
        try {
            var unused = reading.get();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }
}
