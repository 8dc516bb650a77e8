package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Terminal;
import org.crosslink.internal.model.Visibility;

/**
 * Warns of a named terminal that never sees anything, as when an elevation has the wrong sign. One sighting on
 * any member clears a group's terminal, and most have one in the first step.
 */
final class BlindTerminals {
    /** For each terminal, over all steps. Where a group would need more, members that are spread over it stand for it. */
    private static final long MOST_PAIRS = 10_000_000;

    /** One item of a list of terminals, the nodes that carry it, and those of them that are followed through every step. */
    private record Suspect(Terminal terminal, int carriers, List<Integer> followed, Set<Progress> reached) {}

    /** How near a terminal has come to a sighting, which tells what to change. */
    private enum Progress {
        SHARES_A_TYPE,
        IN_SIGHT,
        IN_FIELD
    }

    private final Network network;
    private final Pointing pointing;
    private final int stepSeconds;

    private BlindTerminals(Scenario scenario, Pointing pointing) {
        network = scenario.network();
        this.pointing = pointing;
        stepSeconds = scenario.timeline().stepSeconds();
    }

    /** Takes the scenario before its real terminals thin its lines, so that one blind end does not count against the other. */
    static void warn(
            Scenario scenario, Pointing pointing, Function<Terminal, Place> placeOf, Consumer<String> warnings) {
        BlindTerminals check = new BlindTerminals(scenario, pointing);
        int steps = scenario.timeline().steps();
        List<Suspect> blind = check.suspects(steps);
        for (int step = 0; step < steps && !blind.isEmpty(); step++) {
            Visibility.Probe lines = scenario.visibility().probe(step);
            double fromSeconds = (double) scenario.timeline().secondsAt(step);
            blind.removeIf(suspect ->
                    suspect.followed.stream().anyMatch(node -> check.sees(node, suspect, lines, fromSeconds)));
        }
        blind.forEach(suspect -> warnings.accept(placeOf.apply(suspect.terminal) + ": " + check.text(suspect)));
    }

    private List<Suspect> suspects(int steps) {
        // The members of a group share the very same terminals.
        IdentityHashMap<Terminal, List<Integer>> carriers = new IdentityHashMap<>();
        List<Terminal> inOrder = new ArrayList<>();
        for (int node = 0; node < network.linkable(); node++) {
            for (Terminal terminal : network.nodes().get(node).named()) {
                if (!carriers.containsKey(terminal)) {
                    inOrder.add(terminal);
                }
                carriers.computeIfAbsent(terminal, unused -> new ArrayList<>()).add(node);
            }
        }
        List<Suspect> suspects = new ArrayList<>();
        for (Terminal terminal : inOrder) {
            List<Integer> nodes = carriers.getOrDefault(terminal, List.of());
            int types = types(terminal);
            long targets = IntStream.range(0, network.linkable())
                    .filter(other -> (network.sharedTypes(nodes.get(0), other) & types) != 0)
                    .count();
            int count = (int) Math.max(1, Math.min(nodes.size(), MOST_PAIRS / Math.max(1, targets * steps)));
            List<Integer> followed = IntStream.range(0, count)
                    .mapToObj(each -> nodes.get((int) ((long) each * nodes.size() / count)))
                    .toList();
            suspects.add(new Suspect(terminal, nodes.size(), followed, EnumSet.noneOf(Progress.class)));
        }
        return suspects;
    }

    private int types(Terminal terminal) {
        return IntStream.range(0, network.types().size())
                .filter(type -> terminal.serves(network.types().get(type)))
                .map(type -> 1 << type)
                .sum();
    }

    private boolean sees(int node, Suspect suspect, Visibility.Probe lines, double fromSeconds) {
        Terminal terminal = suspect.terminal;
        double toSeconds = fromSeconds + stepSeconds;
        long bit = 1L << network.terminalsOf(node).indexOf(terminal);
        int served = types(terminal);
        // A satellite that has no cross type to serve need not be held against every other.
        int first = network.family(Integer.numberOfTrailingZeros(served)) == Family.DOWN && network.isSatellite(node)
                ? network.satellites()
                : 0;
        for (int other = first; other < network.linkable(); other++) {
            for (int types = network.sharedTypes(node, other) & served; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                if (other != node) {
                    suspect.reached.add(Progress.SHARES_A_TYPE);
                }
                if (lines.rangeKm(node, other, type) >= 0) {
                    if ((pointing.following(node, other, type, fromSeconds, toSeconds) & bit) != 0) {
                        return true;
                    }
                    suspect.reached.add(Progress.IN_SIGHT);
                    if (!suspect.reached.contains(Progress.IN_FIELD)
                            && (pointing.glimpsing(node, other, type, fromSeconds, toSeconds) & bit) != 0) {
                        suspect.reached.add(Progress.IN_FIELD);
                    }
                }
            }
        }
        return false;
    }

    private String text(Suspect suspect) {
        int others = suspect.followed.size() - 1;
        String rest = others == 0
                ? ""
                : suspect.followed.size() == suspect.carriers
                        ? ", nor does it on any other of the group's " + suspect.carriers
                        : ", nor does it on the " + others + " others that were checked of the group's "
                                + suspect.carriers;
        return "the " + suspect.terminal.type() + " terminal " + Place.quote(suspect.terminal.name()) + " of "
                + Place.quote(network.name(suspect.followed.get(0)))
                + " never sees another node for a whole step" + rest + ". " + remedy(suspect);
    }

    private String remedy(Suspect suspect) {
        int node = suspect.followed.get(0);
        if (!suspect.reached.contains(Progress.SHARES_A_TYPE)) {
            return "No node that it could link to has a terminal of its type.";
        }
        if (!suspect.reached.contains(Progress.IN_SIGHT)) {
            return "None is in sight, whichever way it points: check the orbits, the duration and the limits under links.";
        }
        if (suspect.reached.contains(Progress.IN_FIELD)) {
            return "Its field of regard holds one at times: check the field's width, the step"
                    + (network.isSatellite(node) ? "" : ", the station's horizon and elevations")
                    + " and any max_tracking_deg_s.";
        }
        if (!network.isSatellite(node)) {
            return "Check its angles: azimuth 0 is north, and elevation 90 is the zenith.";
        }
        int type = Integer.numberOfTrailingZeros(types(suspect.terminal));
        return "Check its angles: azimuth 0 is "
                + (pointing.viewLimits(node, type).steersInYaw() ? "on the Sun's side" : "forward")
                + ", and elevation is negative toward the Earth.";
    }
}
