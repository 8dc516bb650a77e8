package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code flight_check.py}, which works out its own orbits, attitudes and Sun. */
final class FlightCheck {
    /** It needs numpy, PyYAML and sgp4. The system's packages are for this Python, which the one on PATH need not be. */
    private static final Path SYSTEM_PYTHON = Path.of("/usr/bin/python3");

    private FlightCheck() {}

    /** Fails unless a plan names its terminals, and they can fly it. */
    static void confirm(Path scenario, Path plan) throws IOException {
        String python = System.getenv()
                .getOrDefault(
                        "CROSSLINK_PYTHON", Files.isExecutable(SYSTEM_PYTHON) ? SYSTEM_PYTHON.toString() : "python3");
        JsonNode verdict = new ObjectMapper()
                .readTree(Processes.output(new ProcessBuilder(
                        python, Folders.shared() + "/flight_check.py", scenario.toString(), plan.toString())));
        if (!verdict.required("names_terminals").asBoolean()) {
            throw new Failure(plan + " names no terminals, so its turns were not checked.");
        }
    }
}
