package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Cause;
import org.crosslink.internal.objective.latency.Evaluation;
import org.crosslink.internal.objective.latency.Outages;
import org.crosslink.internal.objective.latency.RoutedLatency;
import org.crosslink.internal.objective.traffic.TrafficEvaluation;

/** The few lines that tell a person how good a plan is, and who is cut off and why. */
public final class SummaryText {
    private static final int SATELLITES_NAMED = 5;

    private SummaryText() {}

    public static List<String> of(Evaluation evaluation) {
        TrafficEvaluation traffic = evaluation.traffic();
        if (traffic != null) {
            return TrafficText.of(evaluation, traffic);
        }
        Scenario scenario = evaluation.scenario();
        Network network = scenario.network();
        int steps = scenario.timeline().steps();
        double gap = evaluation.score() - evaluation.lowerBound();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "Plan          %s for %s and %s, over %s of %d s",
                count(evaluation.plan().contacts().size(), "contact"),
                count(network.satellites(), "satellite"),
                count(network.stations(), "station"),
                count(steps, "step"),
                scenario.timeline().stepSeconds()));
        lines.add(String.format(
                Locale.ROOT,
                "Score         %.3f (ideal %.3f%s)",
                evaluation.score(),
                evaluation.idealScore(),
                evaluation.idealIsBound() ? "" : ", which is no lower bound under these weights"));
        lines.add(String.format(
                Locale.ROOT,
                "Bound         %.3f, with %d of %s proved: %s",
                evaluation.lowerBound(),
                evaluation.stepsProvedOptimal(),
                count(steps, "step"),
                gap == 0
                        ? "no plan is better"
                        : String.format(Locale.ROOT, "at most %.3f from the best possible", gap)));
        lines.add("Connectivity  the ideal's for " + percent(evaluation.timeAtIdealConnectivity()) + " of the time");
        lines.addAll(latency(evaluation.latency(), evaluation.idealLatency()));
        lines.addAll(cutOff(evaluation));
        return lines;
    }

    private static List<String> latency(RoutedLatency plan, RoutedLatency ideal) {
        if (!plan.hasRoute()) {
            return List.of("Latency       no route");
        }
        String figures = String.format(
                Locale.ROOT,
                "Latency       mean %.1f ms (ideal %.1f), farthest satellite %.1f ms (ideal %.1f)",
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

    private static List<String> cutOff(Evaluation evaluation) {
        List<Integer> satellites = Summary.cutOffSatellites(evaluation);
        Network network = evaluation.scenario().network();
        if (satellites.isEmpty()) {
            return List.of("Cut off       nobody");
        }
        if (network.mainStation() == Network.NONE) {
            return List.of("Cut off       every satellite, since the network has no station");
        }
        Outages outages = evaluation.outages();
        String causes = Arrays.stream(Cause.values())
                .filter(cause -> outages.satelliteSeconds(cause) > 0)
                .map(cause -> duration(outages.satelliteSeconds(cause)) + " " + words(cause))
                .collect(Collectors.joining(", "));
        List<String> lines = new ArrayList<>();
        lines.add("Cut off       " + count(satellites.size(), "satellite") + ", in all " + causes);
        for (int satellite : satellites.subList(0, Math.min(SATELLITES_NAMED, satellites.size()))) {
            Cause chief = Arrays.stream(Cause.values())
                    .max(Comparator.comparingDouble(cause -> outages.seconds(satellite, cause)))
                    .orElseThrow();
            boolean only = outages.seconds(satellite, chief) == outages.seconds(satellite);
            lines.add("              " + network.name(satellite) + ": " + duration(outages.seconds(satellite))
                    + (only ? " " : ", mostly ") + words(chief));
        }
        if (satellites.size() > SATELLITES_NAMED) {
            lines.add("              and " + (satellites.size() - SATELLITES_NAMED) + " more in summary.json");
        }
        return lines;
    }

    private static String words(Cause cause) {
        return switch (cause) {
            case NO_LINE_OF_SIGHT -> "with no line of sight";
            case NO_SHARED_TYPE -> "for want of a matching terminal type";
            case TOO_FEW_TERMINALS -> "for too few terminals";
            case TRANSITIONS -> "to transitions or the choice of links";
        };
    }

    /** A share to one decimal, which reads 100% only when it is all. */
    public static String percent(double share) {
        double percent = share < 1 - 1e-12 ? Math.min(100 * share, 99.9) : 100;
        return String.format(Locale.ROOT, "%.1f%%", percent);
    }

    private static String duration(double seconds) {
        if (seconds < 120) {
            return String.format(Locale.ROOT, seconds < 10 ? "%.1f s" : "%.0f s", seconds);
        }
        return seconds < 7200
                ? String.format(Locale.ROOT, "%.1f min", seconds / 60)
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
