package org.crosslink.internal.search.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Shell;

/** Cross links that repeat over the planes and slots of Walker shells. */
public final class Patterns {
    /** From each satellite of a shell to the one that is so many planes and slots further on. */
    record Offset(int planes, int slots) {
        Offset opposite() {
            return new Offset(-planes, -slots);
        }

        boolean isOdd(Offset weights) {
            return (planes * weights.planes + slots * weights.slots) % 2 != 0;
        }
    }

    static final List<Offset> PLUS_GRID = List.of(new Offset(0, 1), new Offset(1, 0));

    private Patterns() {}

    /**
     * +Grid: each satellite of a shell is joined to the next in its plane, and to the one in its slot of the next
     * plane. A star's seam is left open. The links that fit the terminals come first.
     */
    public static int[] plusGrid(Scenario scenario) {
        List<int[][]> partners = scenario.shells().stream()
                .map(shell -> PLUS_GRID.stream()
                        .map(offset -> partners(scenario.network(), shell, offset))
                        .toArray(int[][]::new))
                .toList();
        return withAllOthers(scenario, partners);
    }

    /** The {@link #links}, and after them all other pairs of the offsets. Real terminals take those when a neighbour changes sides. */
    static int[] withAllOthers(Scenario scenario, List<int[][]> partnersByShell) {
        int[] first = links(scenario, partnersByShell);
        Adjacency taken = new Adjacency(scenario.network().satellites());
        IntStream.Builder pairs = IntStream.builder();
        for (int pair : first) {
            taken.link(Pair.low(pair), Pair.high(pair), 0);
            pairs.add(pair);
        }
        partnersByShell.stream().flatMap(Arrays::stream).forEach(partner -> {
            for (int from = 0; from < partner.length; from++) {
                if (partner[from] != Network.NONE && !taken.areLinked(from, partner[from])) {
                    taken.link(from, partner[from], 0);
                    pairs.add(Pair.of(from, partner[from]));
                }
            }
        });
        return pairs.build().toArray();
    }

    /** By satellite, the one at an offset from it, or {@link Network#NONE}. */
    static int[] partners(Network network, Shell shell, Offset offset) {
        int[] partner = new int[network.satellites()];
        Arrays.fill(partner, Network.NONE);
        for (int plane = 0; plane < shell.planes(); plane++) {
            int far = plane + offset.planes();
            int wraps = Math.floorDiv(far, shell.planes());
            for (int slot = 0;
                    slot < shell.perPlane() && !(wraps != 0 && (shell.hasSeam() || shell.planes() == 1));
                    slot++) {
                int from = network.id(shell.member(plane, slot));
                int to = network.id(shell.member(
                        Math.floorMod(far, shell.planes()), slot + offset.slots() + wraps * shell.phasing()));
                partner[from] = from == to ? Network.NONE : to;
            }
        }
        return partner;
    }

    /**
     * Half of an offset's links: those from the satellites whose plane and slot, times some weights, have an even sum. If
     * the offset's own sum is odd, each satellite has one of them.
     */
    static int[] fromEven(Network network, Shell shell, Offset offset, Offset weights) {
        int[] partner = partners(network, shell, offset);
        for (int plane = 0; plane < shell.planes(); plane++) {
            for (int slot = 0; slot < shell.perPlane(); slot++) {
                if (new Offset(plane, slot).isOdd(weights)) {
                    partner[network.id(shell.member(plane, slot))] = Network.NONE;
                }
            }
        }
        return partner;
    }

    /** By satellite, the cross terminals that pinned links leave. */
    static int[] freeTerminals(Scenario scenario) {
        Network network = scenario.network();
        int[] free = IntStream.range(0, network.satellites())
                .map(network::crossTerminals)
                .toArray();
        for (int pair : pinned(scenario)) {
            free[Pair.low(pair)]--;
            free[Pair.high(pair)]--;
        }
        return free;
    }

    static int[] pinned(Scenario scenario) {
        return Arrays.stream(scenario.pins().pairs())
                .filter(pair -> scenario.network().isSatellite(Pair.high(pair)))
                .toArray();
    }

    /**
     * The pinned links, and those of each shell's offsets in turn, as far as the terminals go. An offset takes two of a
     * satellite's terminals. Where one is left, the links are staggered like the joints of a brick wall.
     */
    static int[] links(Scenario scenario, List<int[][]> partnersByShell) {
        int[] free = freeTerminals(scenario);
        Adjacency taken = new Adjacency(free.length);
        IntStream.Builder pairs = IntStream.builder();
        for (int pair : pinned(scenario)) {
            taken.link(Pair.low(pair), Pair.high(pair), 0);
            pairs.add(pair);
        }
        for (int[][] partners : partnersByShell) {
            for (int[] partner : partners) {
                for (int from : staggered(taken, partner)) {
                    int to = partner[from];
                    if (to != Network.NONE && free[from] > 0 && free[to] > 0 && !taken.areLinked(from, to)) {
                        free[from]--;
                        free[to]--;
                        taken.link(from, to, 0);
                        pairs.add(Pair.of(from, to));
                    }
                }
            }
        }
        return pairs.build().toArray();
    }

    /** The satellites, first those that are an even number of links and offsets from the first of their part. */
    private static int[] staggered(Adjacency taken, int[] partner) {
        int[] colour = new int[partner.length];
        int[] queue = new int[partner.length];
        int size = 0;
        for (int root = 0; root < colour.length; root++) {
            // Each part of the links so far is coloured whole, and the offset then leads to the next.
            for (int first = root, own = 1;
                    first != Network.NONE && colour[first] == 0;
                    first = partner[first], own = -own) {
                colour[first] = own;
                queue[size++] = first;
                for (int next = size - 1; next < size; next++) {
                    for (int arc = taken.firstArc(queue[next]); arc < taken.endArc(queue[next]); arc++) {
                        if (colour[taken.head(arc)] == 0) {
                            colour[taken.head(arc)] = -colour[queue[next]];
                            queue[size++] = taken.head(arc);
                        }
                    }
                }
            }
        }
        int next = 0;
        for (int wanted = 1; wanted >= -1; wanted -= 2) {
            for (int satellite = 0; satellite < colour.length; satellite++) {
                if (colour[satellite] == wanted) {
                    queue[next++] = satellite;
                }
            }
        }
        return queue;
    }
}
