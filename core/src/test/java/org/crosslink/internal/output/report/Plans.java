package org.crosslink.internal.output.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.crosslink.internal.Sketch;
import org.crosslink.internal.bound.Ideals;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.latency.Scorer;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.objective.latency.Topology;
import org.crosslink.internal.output.result.Summary;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;
import org.crosslink.internal.search.Planner;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.crosslink.internal.search.genetic.GeneticOptions;

/** Evaluated plans for the page's tests. */
final class Plans {
    static final String MARKUP = "</script><!--<img src=x onerror=alert(1)> &amp; \"é\"";

    private Plans() {}

    static Evaluation evaluated(Scenario scenario, Plan plan) {
        Run run = Sketch.run(1);
        return Planner.evaluate(scenario, plan, Ideals.bounds(scenario, run), run);
    }

    static Evaluation searched(Scenario scenario) {
        try (Team team = new Team(1)) {
            GeneticMethod quick = new GeneticMethod(new GeneticOptions(10, 3, 3, 3, 1));
            return Planner.plan(scenario, quick, new Run(1, team, Stop.never(), Progress.SILENT));
        }
    }

    /**
     * Four minutes, with transitions of 10 s. Links are 1 ms long. Satellite 0 is named {@link #MARKUP}; B is 1, C is 2,
     * the main station G is 3, and H, which a terrestrial link joins to it, is 4.
     *
     * <pre>
     *   0 to  90 s   G - 0 - B - C
     *  90 to 100 s   G   0 - B - C       0 turns from G to H
     * 100 to 180 s   G - H - 0 - B - C
     * 180 to 240 s   G - H - 0 - B   C   nobody sees C
     * </pre>
     */
    static Evaluation chain() {
        Network network = new Network(
                List.of(
                        new Node(MARKUP, NodeKind.SATELLITE, Map.of("cross", 1, "down", 1)),
                        new Node("B", NodeKind.SATELLITE, Map.of("cross", 2)),
                        new Node("C", NodeKind.SATELLITE, Map.of("cross", 3)),
                        new Node("G", NodeKind.GROUND, Map.of("down", 1)),
                        new Node("H", NodeKind.GROUND, Map.of("down", 1))),
                "G");
        List<Sightlines> steps = new ArrayList<>();
        for (int step = 0; step < 4; step++) {
            double km = 299.8;
            Sightlines.Builder lines = new Sightlines.Builder()
                    .add(0, 1, km)
                    .add(0, 3, km)
                    .add(0, 4, km)
                    .add(3, 4, km);
            steps.add((step < 3 ? lines.add(1, 2, km) : lines).build());
        }
        Plan plan = new Plan(List.of(
                new Contact(0, 1, 0, 0, 240),
                new Contact(1, 2, 0, 0, 180),
                new Contact(0, 3, 1, 0, 90),
                new Contact(0, 4, 1, 100, 240)));
        Scenario scenario = new Scenario(
                network,
                new Timeline(60, 4, null),
                Visibility.of(steps),
                Transitions.ofSeconds(10),
                Weights.DEFAULT,
                null);
        return new Evaluation(
                scenario,
                plan,
                List.of(bound(scenario, 0, 0), bound(scenario, 1, 0), bound(scenario, 2, 0), bound(scenario, 3, 1)));
    }

    private static StepBound bound(Scenario scenario, int step, int fewestDisconnected) {
        Network network = scenario.network();
        StepIdeal ideal = StepIdeal.of(
                network, new Scorer(scenario.weights()), scenario.visibility().at(step), Topology.of(network));
        return new StepBound(ideal, 0, false, fewestDisconnected);
    }

    /**
     * A day of a grid of satellites, each of whose links is made anew every half hour. Once it is evaluated, asking for
     * all of a step's lines of sight fails.
     */
    static Evaluation grid(int planes, int slots, int stepSeconds, boolean withPositions) {
        int satellites = planes * slots;
        List<Node> nodes = new ArrayList<>(List.of(new Node("Gateway", NodeKind.GROUND, Map.of("down", 1))));
        List<Contact> contacts = new ArrayList<>(List.of(new Contact(0, satellites, 1, 0, 86_400)));
        Sightlines.Builder builder = new Sightlines.Builder().add(0, satellites, 600);
        for (int id = 0; id < satellites; id++) {
            nodes.add(new Node("SATELLITE-" + id, NodeKind.SATELLITE, Map.of("cross", 4, "down", 1)));
            for (int other : new int[] {id - id % slots + (id + 1) % slots, (id + slots) % satellites}) {
                builder.add(id, other, 450);
                int phase = Math.floorMod((Pair.of(id, other) * 0x9E3779B1) >> 8, 1800 / stepSeconds) * stepSeconds;
                for (int start = -phase; start < 86_400; start += 1800) {
                    if (start + 1740 > 0) {
                        contacts.add(new Contact(id, other, 0, Math.max(0, start), Math.min(86_400, start + 1740)));
                    }
                }
            }
        }
        Sightlines lines = builder.build();
        AtomicBoolean evaluated = new AtomicBoolean();
        Visibility visibility = new Visibility() {
            @Override
            public Sightlines at(int step) {
                if (evaluated.get()) {
                    throw new AssertionError("a whole step was asked for");
                }
                return lines;
            }

            @Override
            public Sightlines among(int step, int[] pairs) {
                return lines;
            }
        };
        Timeline timeline = new Timeline(stepSeconds, 86_400 / stepSeconds, null);
        Scenario scenario = new Scenario(
                new Network(nodes, null),
                timeline,
                visibility,
                Transitions.ofSeconds(60),
                Weights.DEFAULT,
                withPositions ? shell(planes, slots, stepSeconds) : null);
        Evaluation evaluation = new Evaluation(
                scenario, new Plan(contacts), Collections.nCopies(timeline.steps(), bound(scenario, 0, 0)));
        evaluation.survival();
        evaluated.set(true);
        return evaluation;
    }

    /** Circular orbits at 550 km and 53 degrees, and a station on the equator. */
    private static Positions shell(int planes, int slots, int stepSeconds) {
        return step -> {
            double seconds = (double) step * stepSeconds;
            double[] km = new double[3 * (planes * slots + 1)];
            for (int plane = 0, i = 0; plane < planes; plane++) {
                double node = 2 * Math.PI * plane / planes - 7.2921159e-5 * seconds;
                for (int slot = 0; slot < slots; slot++) {
                    double along = 2 * Math.PI * ((double) slot / slots + seconds / 5739);
                    double x = 6928 * Math.cos(along);
                    double y = 6928 * Math.sin(along);
                    km[i++] = x * Math.cos(node) - 0.6 * y * Math.sin(node);
                    km[i++] = x * Math.sin(node) + 0.6 * y * Math.cos(node);
                    km[i++] = 0.8 * y;
                }
            }
            km[km.length - 3] = 6378;
            return km;
        };
    }

    static Path page(Evaluation evaluation, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            ReportPage.write(evaluation, Summary.of(evaluation)::writeTo, out);
        }
        return file;
    }

    /** A type's links at a time, as {@link Browser#drawn} names them. */
    static List<String> upAt(Plan plan, int type, double seconds) {
        return plan.contacts().stream()
                .filter(each -> each.type() == type && each.startSeconds() <= seconds && seconds < each.endSeconds())
                .map(each -> each.from() + "-" + each.to())
                .toList();
    }
}
