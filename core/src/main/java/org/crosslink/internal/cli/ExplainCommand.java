package org.crosslink.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.crosslink.internal.explain.Explanation;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.scenario.Moments;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Says why a link between two nodes is or is not possible at a time, and until when.",
        customSynopsis = "crosslink explain [OPTIONS] --at=TIME [SCENARIO] A B",
        footer = "%nExamples:%n  crosslink explain examples/iridium-like.yaml Star-1-1 Star-2-1 --at 35min%n"
                + "  crosslink explain --nodes nodes.csv --visibility visibility.csv A B --at 0s")
final class ExplainCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--at", required = true, paramLabel = "TIME", description = "The instant, as 35min or a date.")
    private String at = "";

    @Mixin
    private InputOptions input = new InputOptions();

    /** With the scenario file, if there is one. */
    @Parameters(index = "0..*", paramLabel = "A B", hideParamSyntax = true, description = "The names of two nodes.")
    private List<String> words = List.of();

    @Spec
    private @Nullable CommandSpec spec;

    ExplainCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean hasTables = Objects.requireNonNull(spec).findOption("--nodes").getValue() != null
                || spec.findOption("--visibility").getValue() != null;
        if (words.size() != 3 && !(hasTables && words.size() == 2)) {
            throw Place.option("explain")
                    .error(
                            "it takes an input and two nodes, but has " + words.size()
                                    + (words.size() == 1 ? " argument" : " arguments") + " beside its options",
                            "Write SCENARIO A B, or --nodes FILE --visibility FILE A B. Quote a name that has spaces.");
        }
        if (words.size() == 2) {
            // The first name has been taken for a scenario file too.
            spec.positionalParameters().stream()
                    .filter(parameter -> !parameter.isMultiValue())
                    .forEach(scenarioFile -> scenarioFile.setValue(null));
        }
        Scenario scenario = input.read(console::warn);
        int a = node(scenario.network(), words.get(words.size() - 2), "A");
        int b = node(scenario.network(), words.get(words.size() - 1), "B");
        if (a == b) {
            throw Place.option("B")
                    .error(Place.quote(scenario.network().name(b)) + " is given twice", "Name two different nodes.");
        }
        Explanation.of(scenario, a, b, instant(scenario.timeline())).forEach(console.out()::println);
        return Main.DONE;
    }

    private static int node(Network network, String typed, String label) {
        String name = Names.ofNodes(network.nodes()).spelling(typed);
        if (network.id(name) == Network.NONE) {
            throw Place.option(label)
                    .error(
                            "no node is named " + Place.quote(name),
                            Suggestions.remedy(
                                    name,
                                    network.nodes().stream().map(Node::name).toList()));
        }
        return network.id(name);
    }

    private Duration instant(Timeline timeline) {
        Place place = Place.option("--at");
        Duration moment = Moments.parse("the time", at, place, timeline);
        if (moment.isNegative() || moment.toSeconds() >= timeline.horizonSeconds()) {
            throw place.error(
                    Place.quote(at) + (moment.isNegative() ? " is before the start" : " is not before the end"),
                    "Use a time from 0s to just under " + timeline.horizonSeconds() + "s"
                            + (moment.isNegative() ? "." : ", or a longer --duration."));
        }
        return moment;
    }
}
