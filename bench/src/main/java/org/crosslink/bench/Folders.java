package org.crosslink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where the benchmarks find their inputs, and leave their runs. */
final class Folders {
    private Folders() {}

    /** The checkout. */
    static Path root() {
        return Path.of(System.getProperty("crosslink.root", "")).toAbsolutePath();
    }

    static Path example(String name) {
        return root().resolve("examples").resolve(name + ".yaml");
    }

    /** The folder with the referee and the reference cases. */
    static Path shared() {
        Path shared = Path.of(Objects.requireNonNullElse(System.getenv("CROSSLINK_SHARED"), root() + "/../shared"));
        if (!Files.isRegularFile(shared.resolve("referee.py"))) {
            throw new BenchException(
                    "no referee.py in " + shared + ". Set CROSSLINK_SHARED to the folder that has it.");
        }
        return shared;
    }

    /** Writes a scenario that a benchmark has made. */
    static Path scenario(String name, String yaml) throws IOException {
        return Files.writeString(Files.createDirectories(results("scenarios")).resolve(name + ".yaml"), yaml);
    }

    /** A run's result folder, which stays for a closer look until the next run of that name. */
    static Path results(String name) {
        return root().resolve("bench/target/runs").resolve(name);
    }
}
