package org.crosslink.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.csv.VisibilityTable;
import org.crosslink.internal.input.scenario.ScenarioFile;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Scenario;

/** Has the referee judge a plan that was made from a scenario file. */
final class Refereed {
    private Refereed() {}

    /**
     * The verdict on a plan's first minutes. It fails unless they are legal, and have the figures that {@code evaluate}
     * gives them. All types must share one transition time.
     */
    static JsonNode check(Launcher launcher, Path scenario, Launcher.Result result, int minutes) throws IOException {
        String duration = "--duration=" + minutes + "min";
        String transition = transition(result);
        Path tables = result.folder().resolve("tables");
        launcher.run(List.of("visibility", scenario.toString(), duration, "--out=" + tables));
        Path plan = opening(result, minutes);
        JsonNode summary = launcher.evaluate(List.of(scenario.toString(), duration, transition, "--plan=" + plan));
        String[] options = summary.has("phi")
                ? new String[] {transition, "--demand=" + tables.resolve("demand.csv")}
                : new String[] {transition};
        return confirm(summary, tables, plan, options);
    }

    /**
     * Likewise for a whole plan without a demand, of any size. The referee is given only those lines of sight that the
     * plan claims to use, so its ideal means nothing.
     */
    static JsonNode checkWhole(Path scenarioFile, Launcher.Result result, int minutes) throws IOException {
        Overrides horizon = new Overrides(null, Duration.ofMinutes(minutes), null, null, null);
        Scenario scenario = ScenarioFile.read(scenarioFile, horizon, warning -> {});
        List<Contact> contacts = PlanTable.read(result.plan(), scenario.network(), scenario.timeline())
                .plan()
                .contacts();
        long stepMillis = scenario.timeline().stepMillis();
        Scenario used = scenario.withVisibility(step -> scenario.visibility()
                .among(
                        step,
                        contacts.stream()
                                .filter(contact -> contact.startMillis() < (step + 1) * stepMillis
                                        && contact.endMillis() > step * stepMillis)
                                .mapToInt(Contact::pair)
                                .toArray()));
        Path tables = Files.createDirectories(result.folder().resolve("tables"));
        try (Writer nodes = Files.newBufferedWriter(tables.resolve("nodes.csv"));
                Writer visibility = Files.newBufferedWriter(tables.resolve("visibility.csv"))) {
            NodeTable.write(used.network(), nodes);
            VisibilityTable.write(used, visibility);
        }
        return confirm(result.summary(), tables, result.plan(), transition(result));
    }

    private static String transition(Launcher.Result result) {
        return "--transition="
                + result.summary().at("/problem/transition_s/cross").asText();
    }

    /** The table of lines of sight is large, and is kept only if something is wrong. */
    private static JsonNode confirm(JsonNode summary, Path tables, Path plan, String... options) throws IOException {
        Path visibility = tables.resolve("visibility.csv");
        JsonNode verdict = Referee.confirm(summary, tables.resolve("nodes.csv"), visibility, plan, options);
        Files.delete(visibility);
        return verdict;
    }

    /** The first minutes of a plan, in a file beside it. No name in it may have a comma. */
    private static Path opening(Launcher.Result result, int minutes) throws IOException {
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
