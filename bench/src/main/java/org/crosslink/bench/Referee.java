package org.crosslink.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;

/** {@code referee.py}, which shares no code with Crosslink. */
final class Referee {
    private Referee() {}

    /** Its verdict on a plan, which must be legal. */
    static JsonNode judge(Path nodes, Path visibility, Path plan, String... options) {
        ProcessBuilder program = new ProcessBuilder(
                "python3", Folders.shared() + "/referee.py", nodes.toString(), visibility.toString(), plan.toString());
        program.command().addAll(List.of(options));
        String verdict = Processes.output(program);
        try {
            return new ObjectMapper().readTree(verdict);
        } catch (JsonProcessingException e) {
            throw new Failure("the referee's verdict on " + plan + " is not JSON:\n" + verdict);
        }
    }
}
