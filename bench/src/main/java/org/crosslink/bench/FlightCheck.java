package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;

/** {@code flight_check.py}, which works out its own orbits, attitudes and Sun. It needs numpy, PyYAML and sgp4. */
final class FlightCheck {
    private FlightCheck() {}

    /** Fails unless a plan names its terminals, and they can fly it. */
    static void confirm(Path scenario, Path plan) throws IOException {
        JsonNode verdict = new ObjectMapper()
                .readTree(Processes.output(new ProcessBuilder(
                        Processes.systemPython(),
                        Folders.shared() + "/flight_check.py",
                        scenario.toString(),
                        plan.toString())));
        if (!verdict.required("names_terminals").asBoolean()) {
            throw new BenchException(plan + " names no terminals, so its turns were not checked.");
        }
    }
}
