package org.crosslink.internal.output.result;

import static org.crosslink.internal.output.result.SummaryText.availability;
import static org.crosslink.internal.output.result.SummaryText.count;
import static org.crosslink.internal.output.result.SummaryText.duration;
import static org.crosslink.internal.output.result.SummaryText.outage;
import static org.crosslink.internal.output.result.SummaryText.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.objective.Service;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.CutOffTimes;
import org.crosslink.internal.objective.latency.LatencyEvaluation;
import org.crosslink.internal.objective.latency.RoutedLatency;

/** The few lines that tell a person how well a plan reaches the main station, and who is cut off and why. */
final class LatencyText {
    private static final int SATELLITES_NAMED = 5;

    private LatencyText() {}

    static List<String> of(Evaluation evaluation, LatencyEvaluation figures, Origin origin) {
        Scenario scenario = evaluation.scenario();
        Network network = scenario.network();
        int steps = scenario.timeline().steps();
        List<String> lines = new ArrayList<>(service(network, figures));
        lines.add(String.format(
                Locale.ROOT,
                "Plan          %s for %s and %s, over %s of %d s",
                count(evaluation.plan().contacts().size(), "contact"),
                count(network.satellites(), "satellite"),
                count(network.stations(), "station"),
                count(steps, "step"),
                scenario.timeline().stepSeconds()));
        if (network.stations() > 1) {
            lines.add("Main station  " + network.name(network.mainStation())
                    + ", to which every route leads; --main names another");
        }
        lines.add(score(figures));
        lines.addAll(cutOff(scenario, figures.cutOffTimes(), origin));
        lines.addAll(new AdviceOutput(scenario, figures).lines());
        if (!scenario.data().isLatencyChosen()
                && network.stations() > 0
                && IntStream.range(0, network.satellites()).allMatch(each -> network.crossTerminals(each) == 0)) {
            lines.add(
                    "Objective     no satellite has a cross terminal, so each is cut off between its passes. If they");
            lines.add("              store data until a pass, give them a data rate and use --objective delivery");
        }
        return lines;
    }

    /** What requirements are written in comes first. */
    private static List<String> service(Network network, LatencyEvaluation figures) {
        Service plan = figures.services().whole();
        Service ideal = figures.idealServices().whole();
        List<String> lines = new ArrayList<>();
        lines.add("Availability  " + availability(plan.availability()) + " (ideal "
                + availability(ideal.availability()) + "); "
                + (plan.longestOutageSeconds() == 0
                        ? "no outage"
                        : "longest outage " + outage(plan.longestOutageSeconds())));
        lines.addAll(latency(figures.latency(), figures.idealLatency()));
        if (figures.latency().hasRoute()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "              median %.1f ms, 95th percentile %.1f (ideal %.1f), 99th %.1f, peak %.1f (ideal %.1f)",
                    plan.p50Ms(),
                    plan.p95Ms(),
                    ideal.p95Ms(),
                    plan.p99Ms(),
                    plan.peakMs(),
                    ideal.peakMs()));
        }
        lines.add("The ideal     has every possible link up at once, as if terminals were unlimited");
        List<Service> groups = figures.services().groups();
        lines.addAll(GroupLines.of(
                network,
                List.of("availability", "mean ms", "95th", "99th", "peak", "longest outage"),
                group -> cells(groups.get(group)),
                group -> groups.get(group).availability()));
        return lines;
    }

    private static List<String> cells(Service group) {
        List<String> cells = new ArrayList<>(List.of(availability(group.availability())));
        DoubleStream.of(group.meanMs(), group.p95Ms(), group.p99Ms(), group.peakMs())
                .forEach(ms -> cells.add(Double.isNaN(ms) ? "-" : String.format(Locale.ROOT, "%.1f", ms)));
        cells.add(outage(group.longestOutageSeconds()));
        return cells;
    }

    private static String score(LatencyEvaluation figures) {
        double bound = figures.boundWithTransitions();
        return String.format(Locale.ROOT, "Score         %.3f, where lower is better; ", figures.score())
                + (figures.score() == bound
                        ? "no plan scores lower"
                        : String.format(Locale.ROOT, "no plan scores below %.3f", bound));
    }

    private static List<String> latency(RoutedLatency plan, RoutedLatency ideal) {
        if (!plan.hasRoute()) {
            return List.of("Latency       no route");
        }
        String figures = String.format(
                Locale.ROOT,
                "Latency       mean %.1f ms (ideal %.1f); the farthest satellite averages %.1f ms (ideal %.1f)",
                plan.meanMs(),
                ideal.meanMs(),
                plan.farthestMs(),
                ideal.farthestMs());
        return plan.timeWithRoute() == 1
                ? List.of(figures)
                : List.of(
                        figures,
                        "              over the " + percent(plan.timeWithRoute())
                                + " of the time in which some satellite has a route");
    }

    private static List<String> cutOff(Scenario scenario, CutOffTimes cutOffTimes, Origin origin) {
        Network network = scenario.network();
        List<Integer> satellites = cutOffTimes.satellites();

        if (satellites.isEmpty()) {
            return List.of("Cut off       nobody");
        }
        if (network.mainStation() == Network.NONE) {
            return List.of("Cut off       every satellite, since the network has no station");
        }

        String causes = Arrays.stream(Cause.values())
                .filter(cause -> cutOffTimes.satelliteSeconds(cause) > 0)
                .map(cause -> duration(cutOffTimes.satelliteSeconds(cause)) + " " + words(cause, scenario, origin))
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        lines.add("Cut off       " + count(satellites.size(), "satellite") + ", which together lose " + causes);
        for (int satellite : satellites.subList(0, Math.min(SATELLITES_NAMED, satellites.size()))) {
            Cause chief = Arrays.stream(Cause.values())
                    .max(Comparator.comparingDouble(cause -> cutOffTimes.seconds(satellite, cause)))
                    .orElseThrow();
            boolean only = cutOffTimes.seconds(satellite, chief) == cutOffTimes.seconds(satellite);
            lines.add("              " + network.name(satellite) + ": " + duration(cutOffTimes.seconds(satellite))
                    + (only ? " " : ", mostly ") + words(chief, scenario, origin));
        }
        if (satellites.size() > SATELLITES_NAMED) {
            lines.add("              and " + (satellites.size() - SATELLITES_NAMED) + " more in summary.json");
        }
        if (origin.hasMinContact() && cutOffTimes.satelliteSeconds(Cause.TRANSITIONS) > 0) {
            lines.add(
                    "              --min-contact rules out every shorter pass; it takes values by type, as cross=10min");
        }
        return lines;
    }

    private static String words(Cause cause, Scenario scenario, Origin origin) {
        return switch (cause) {
            case NO_LINE_OF_SIGHT -> "with no line of sight";
            case NO_SHARED_TYPE -> "with no matching terminal type";
            case TOO_FEW_TERMINALS -> "to a shortage of terminals";
            case TRANSITIONS ->
                scenario.hasRealTerminals()
                        ? "to " + (origin.hasMinContact() ? "--min-contact or " : "") + "the choice of links"
                        : "to " + (origin.hasMinContact() ? "--min-contact, " : "")
                                + "transitions or the choice of links";
            case FIELD_OF_REGARD -> "to fields of regard";
            case SUN -> "to the Sun";
            case TRACKING -> "to the tracking rate";
            case HORIZON -> "to a station's horizon or elevations";
            case MIN_RANGE -> "to the minimum range";
            case SLEW -> "to slews";
            case ACQUISITION -> "to acquisitions";
        };
    }
}
