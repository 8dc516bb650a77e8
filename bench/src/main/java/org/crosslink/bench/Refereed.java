package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Has the referee judge a plan that was made from a scenario file. */
final class Refereed {
    private Refereed() {}

    /**
     * Fails unless a plan's first minutes are legal, and have the score that {@code evaluate} gives them. All types must
     * share one transition time.
     */
    static void check(Launcher launcher, Path scenario, Launcher.Result result, int minutes) throws IOException {
        String duration = "--duration=" + minutes + "min";
        String transition = "--transition="
                + result.summary().at("/problem/transition_s/cross").asText();
        Path tables = Folders.results("tables");
        launcher.run(List.of("visibility", scenario.toString(), duration, "--out=" + tables));
        Path plan = opening(result, minutes);
        JsonNode summary = launcher.evaluate(List.of(scenario.toString(), duration, transition, "--plan=" + plan));
        Referee.confirm(summary, tables.resolve("nodes.csv"), tables.resolve("visibility.csv"), plan, transition);
    }

    /** The first minutes of a plan, in a file beside it. No name in it may have a comma. */
    static Path opening(Launcher.Result result, int minutes) throws IOException {
        List<String> rows = Files.readAllLines(result.plan());
        List<String> kept = new ArrayList<>(rows.subList(0, 1));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            if (Double.parseDouble(cells[3]) < 60 * minutes) {
                cells[4] = String.valueOf(Math.min(Double.parseDouble(cells[4]), 60 * minutes));
                kept.add(String.join(",", cells));
            }
        }
        return Files.write(result.folder().resolve("opening.csv"), kept);
    }
}
