package org.crosslink.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.bound.StepOptima;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.run.Stop;
import org.crosslink.internal.run.Team;

/** A scenario written out in a test. Steps last 60 s, and lengths are milliseconds of light. */
public final class Sketch {
    private static final double KM_PER_MS = 299.792458;

    private final List<Node> nodes = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    /** As in {@code satellites("A B", "cross=2 down=1")}. */
    public Sketch satellites(String names, String terminals) {
        return add(names, NodeKind.SATELLITE, terminals);
    }

    /** Satellites that send only their own traffic. */
    public Sketch nonRelays(String names, String terminals) {
        int first = nodes.size();
        satellites(names, terminals);
        nodes.subList(first, nodes.size())
                .replaceAll(node -> new Node(node.name(), node.kind(), node.terminals(), false));
        return this;
    }

    /** The first station is the main one. */
    public Sketch stations(String names, String terminals) {
        return add(names, NodeKind.GROUND, terminals);
    }

    public Sketch sites(String names) {
        return add(names, NodeKind.SITE, "");
    }

    /** The next step's lines of sight, as in {@code "G-A A-B:2.5"}. A length left out is 1. */
    public Sketch step(String sightlines) {
        steps.add(sightlines);
        return this;
    }

    public Scenario withTransition(double seconds) {
        Network network = new Network(nodes, null);
        List<Sightlines> seen = new ArrayList<>();
        for (String step : steps) {
            Sightlines.Builder builder = new Sightlines.Builder();
            for (String line : words(step)) {
                String[] parts = (line + ":1").split("[-:]", -1);
                builder.add(network.id(parts[0]), network.id(parts[1]), KM_PER_MS * Double.parseDouble(parts[2]));
            }
            seen.add(builder.build());
        }
        Timeline timeline = new Timeline(60, seen.size(), null);
        return new Scenario(
                network, timeline, Visibility.of(seen), Transitions.ofSeconds(seconds), Weights.DEFAULT, null);
    }

    /** Each contact is written as in {@code "A B cross 0 60"}. */
    public static Plan plan(Scenario scenario, String... contacts) {
        Network network = scenario.network();
        return new Plan(Arrays.stream(contacts)
                .map(Sketch::words)
                .map(word -> new Contact(
                        network.id(word.get(0)),
                        network.id(word.get(1)),
                        network.types().indexOf(word.get(2)),
                        Double.parseDouble(word.get(3)),
                        Double.parseDouble(word.get(4))))
                .toList());
    }

    public static Evaluation evaluate(Scenario scenario, Plan plan) {
        return new Evaluation(scenario, plan, StepOptima.idealBounds(scenario, run(0)));
    }

    /** A quiet run on the calling thread. */
    public static Run run(long seed) {
        return new Run(seed, new Team(1), Stop.never(), Progress.SILENT);
    }

    private Sketch add(String names, NodeKind kind, String terminals) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words(terminals)) {
            int equals = word.indexOf('=');
            counts.put(word.substring(0, equals), Integer.parseInt(word.substring(equals + 1)));
        }
        words(names).forEach(name -> nodes.add(new Node(name, kind, counts)));
        return this;
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
