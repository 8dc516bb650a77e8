package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Dominators;
import org.crosslink.internal.graph.PathTree;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;

/**
 * The moves of a plan that is to survive. Whoever hangs on one satellite, in a pocket of any size, gets a way round it; and
 * whoever is about to lose several links at once gets one that lasts. Unlike {@link SecondLinks} and {@link Pockets}, they
 * pay any price in latency, and take terminals from any link that survival can do without.
 */
final class SecondRoutes {
    /** So many links are tried for one need, and so many to make up for a link that one of those displaces. */
    private static final int TRIALS = 16;

    private static final int FURTHER_TRIALS = 4;

    /** The first so many that help are compared. */
    private static final int COMPARED = 3;

    /** How many times in a row a move may displace a link, and make up for that. */
    private static final int DEPTH = 2;

    private static final int MEMBERS_TRIED = 6;
    private static final int MOST_ROUNDS = 8;

    /** Where little can be mended, as in a chain, it gives up after so many failures, and more for each success and for size. */
    private static final int PATIENCE = 24;

    private static final int PATIENCE_PER_SUCCESS = 4;
    private static final int SATELLITES_PER_PATIENCE = 16;

    // What counts against a link, beside the length of the way round through it.
    private static final double PER_DISPLACED_KM = 20_000;
    private static final double PER_STRANDED_KM = 60_000;
    private static final double SHORT_LIFE_KM = 40_000;

    /** How long a new link must stay in sight. */
    private enum Life {
        ANY,
        LASTING,
        ENDURING
    }

    private record Way(int node, int other, int type, double km) {}

    private final Focus focus;
    private final PricedMesh priced;
    private final Exposure exposure;
    private final Mesh mesh;
    private final Network network;
    private final Dominators dominators;
    private int patience;

    /** The satellite that is being given an enduring link, and so may give up its only one. */
    private int resettled = Network.NONE;

    SecondRoutes(Focus focus, Exposure exposure) {
        this.focus = focus;
        this.exposure = exposure;
        priced = focus.priced;
        mesh = focus.mesh;
        network = mesh.network;
        dominators = new Dominators(network.linkable());
    }

    void run() {
        patience = firstPatience();
        boolean changed = true;
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = openPockets();
        }
        patience = firstPatience();
        renewLinks();
    }

    private int firstPatience() {
        return PATIENCE + network.satellites() / SATELLITES_PER_PATIENCE;
    }

    private boolean openPockets() {
        dominators.find(mesh.graph(focus.layer), network.mainStation(), network.relayFlags());
        int[] cutOf = new int[network.linkable()];
        Arrays.fill(cutOf, Dominators.NONE);
        Map<Integer, List<Integer>> pockets = new TreeMap<>();
        for (int i = 1; i < dominators.reached(); i++) {
            int node = dominators.nodeAt(i);
            int top = dominators.dominator(node);
            cutOf[node] = network.isSatellite(top) ? top : cutOf[top];
            if (cutOf[node] != Dominators.NONE && canHaveTwoLinks(node)) {
                pockets.computeIfAbsent(cutOf[node], cut -> new ArrayList<>()).add(node);
            }
        }
        boolean changed = false;
        // The deepest come first, since one link from the end of a chain mends all of it.
        for (int i = dominators.reached() - 1; i > 0 && patience > 0; i--) {
            int cut = dominators.nodeAt(i);
            List<Integer> members = pockets.getOrDefault(cut, List.of());
            if (!members.isEmpty() && exposure.of(members.get(members.size() - 1), focus.layer) > 0) {
                changed |= open(members, other -> {
                    int above = other;
                    while (above != Dominators.NONE && above != cut) {
                        above = cutOf[above];
                    }
                    return above != cut;
                });
            }
        }
        return changed;
    }

    private boolean canHaveTwoLinks(int node) {
        return network.isSatellite(node)
                && (network.crossTerminals(node) > 1
                        || Arrays.stream(focus.survey.shortlists.of(node).node).anyMatch(network::isStation));
    }

    private boolean open(List<Integer> members, IntPredicate isOutside) {
        List<Way> ways = new ArrayList<>();
        members.stream()
                .sorted(Comparator.comparingInt(focus::linksUp))
                .limit(MEMBERS_TRIED)
                .forEach(member -> addWays(member, isOutside, ways));
        // A large pocket's way out is often a second satellite for a station, and few of its members see one.
        if (members.size() > MEMBERS_TRIED) {
            stations().filter(isOutside).forEach(station -> addWays(station, members::contains, ways));
        }
        return makeBest("second route", ways, Life.ANY);
    }

    private IntStream stations() {
        return IntStream.range(network.satellites(), network.linkable())
                .filter(station -> focus.km[station] != PathTree.NO_ROUTE);
    }

    private void renewLinks() {
        for (int node = 0; node <= network.satellites() && (patience > 0 || mesh.ahead.isOpening); node++) {
            boolean renews =
                    node == network.satellites() || (network.crossTerminals(node) > 2 && !exposure.isTight(node));
            for (int tries = 0; renews && tries < 2 && exposure.lacksLastingLink(node); tries++) {
                List<Way> ways = new ArrayList<>();
                (network.isSatellite(node) ? IntStream.of(node) : stations())
                        .forEach(each -> addWays(each, other -> true, ways));
                renews = !ways.isEmpty() && makeBest("renew link", ways, Life.LASTING);
            }
            // Once the plan has begun, a satellite with no terminal to spare cannot change a link without harm.
            for (int tries = 0; mesh.ahead.isOpening && tries < 2 && exposure.lacksEnduringLink(node); tries++) {
                resettled = node;
                List<Way> ways = new ArrayList<>();
                addWays(node, network::isSatellite, ways);
                makeBest("renew link", ways, Life.ENDURING);
                resettled = Network.NONE;
            }
        }
    }

    private boolean makeBest(String move, List<Way> ways, Life life) {
        boolean succeeded = addBest(ways, life, TRIALS, DEPTH);
        if (succeeded) {
            priced.commit(move);
        }
        patience += succeeded ? PATIENCE_PER_SUCCESS : ways.isEmpty() ? 0 : -1;
        return succeeded;
    }

    /** Lists a node's links to some others, with an estimate that takes no look into the future. */
    private void addWays(int node, IntPredicate isWanted, List<Way> ways) {
        Neighbours neighbours = focus.survey.shortlists.whole(node);
        for (int i = 0; i < neighbours.size(); i++) {
            int other = neighbours.node[i];
            boolean isWay = focus.km[other] != PathTree.NO_ROUTE && network.isRelay(other) && isWanted.test(other);
            for (int types = isWay ? neighbours.types[i] & focus.readyTypes : 0; types != 0; types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                double km = neighbours.rangeKm[i] + focus.km[other];
                ways.add(new Way(
                        node,
                        other,
                        type,
                        km + roomKm(node, type, Mesh.ANY_TERMINAL) + roomKm(other, type, Mesh.ANY_TERMINAL)));
            }
        }
    }

    private double roomKm(int node, int type, long terminals) {
        if (mesh.hasFree(node, type, terminals)) {
            return 0;
        }
        LiveLink victim = mesh.cheapest(node, type, terminals, link -> strandedBy(link, node));
        return victim == null
                ? Double.POSITIVE_INFINITY
                : PER_DISPLACED_KM + PER_STRANDED_KM * strandedBy(victim, node);
    }

    /** Roughly how many ends would lack a second link, were a node to swap a link for one that is up by the focus. */
    private double strandedBy(LiveLink link, int node) {
        if (mustStay(link)) {
            return Double.POSITIVE_INFINITY;
        }
        return exposure.secondsMissed(link, focus.layer) / mesh.ahead.seconds(0)
                + (exposure.isNeededBy(link.otherEnd(node), link, focus.layer) ? 0.5 : 0);
    }

    /** The most promising of the links that may start. Real terminals and a link's life are dear to ask about. */
    private List<Way> promising(List<Way> ways, Life life, int most) {
        return ways.stream()
                .filter(way -> way.km() < Double.POSITIVE_INFINITY)
                .sorted(Comparator.comparingDouble(Way::km))
                .filter(way -> focus.mayStart(way.node(), way.other(), way.type())
                        && (life == Life.ANY || wouldLast(way, life == Life.ENDURING)))
                .limit(3L * most)
                .map(way -> new Way(way.node(), way.other(), way.type(), way.km() + furtherKm(way)))
                .sorted(Comparator.comparingDouble(Way::km))
                .limit(most)
                .toList();
    }

    private boolean wouldLast(Way way, boolean forGood) {
        return mesh.ahead.wouldLast(way.node(), way.other(), way.type(), focus.layer, forGood);
    }

    private double furtherKm(Way way) {
        double km = SHORT_LIFE_KM / focus.lifeFrames(way.node(), way.other(), way.type());
        if ((exposure.isTight(way.node()) || exposure.isTight(way.other())) && !wouldLast(way, true)) {
            km += PER_STRANDED_KM;
        }
        for (int end : mesh.tellsTerminalsApart() ? new int[] {way.node(), way.other()} : new int[0]) {
            km += roomKm(end, way.type(), focus.able(end, way.node() + way.other() - end, way.type()))
                    - roomKm(end, way.type(), Mesh.ANY_TERMINAL);
        }
        return km;
    }

    /** Puts the best of some links on trial, if any leaves the mesh safer than it is, and says whether it did. */
    private boolean addBest(List<Way> ways, Life life, int trials, int depth) {
        int mark = priced.mark();
        PricedMesh.Danger now = priced.danger();
        PricedMesh.Danger least = now;
        List<LiveLink> best = List.of();
        int helpful = 0;
        for (Way way : promising(ways, life, trials)) {
            if (add(way, depth) && priced.keepsCaps()) {
                PricedMesh.Danger danger = priced.danger();
                if (danger.isSaferThan(now) && (helpful++ == 0 || danger.isBetterThan(least))) {
                    least = danger;
                    best = priced.changesSince(mark);
                }
            }
            priced.undoTo(mark);
            if (helpful == (mark == 0 ? COMPARED : 1)) {
                break;
            }
        }
        best.forEach(priced::toggle);
        return helpful > 0;
    }

    /** Puts a link on trial, in place of those that survival misses least, and looks after their ends. After a false, undo. */
    private boolean add(Way way, int depth) {
        LiveLink link = mesh.candidate(way.node(), way.other(), way.type(), focus.layer, Move.NONE, this::loss);
        if (priced.isOnTrial(link) || link.isInMesh()) {
            return false;
        }
        priced.toggle(link);
        List<Integer> bereft = new ArrayList<>();
        for (int end : new int[] {link.a, link.b}) {
            LiveLink victim = mesh.rival(link, end, this::loss);
            if (victim != null) {
                priced.toggle(victim);
                bereft.add(victim.otherEnd(end));
            }
        }
        if (mesh.isCrowded(link, link.a) || mesh.isCrowded(link, link.b)) {
            return false;
        }
        for (int node : depth > 0 ? bereft : List.<Integer>of()) {
            boolean isExposed = exposure.of(node, focus.layer) != 0;
            if (network.isSatellite(node) && (isExposed || (depth == DEPTH && exposure.lacksLastingLink(node)))) {
                List<Way> ways = new ArrayList<>();
                addWays(node, other -> true, ways);
                addBest(ways, isExposed ? Life.ANY : Life.LASTING, FURTHER_TRIALS, depth - 1);
            }
        }
        return true;
    }

    /** What a link is missed by: above all, in the layers that no new link can reach. */
    private double loss(LiveLink link) {
        if (mustStay(link)) {
            return Double.POSITIVE_INFINITY;
        }
        int mark = priced.mark();
        double loss = -priced.cost() - unmendable(link);
        priced.toggle(link);
        loss += priced.cost() + unmendable(link);
        priced.undoTo(mark);
        return loss;
    }

    /** A move does not take back its own links, nor the only one that a satellite can have. */
    private boolean mustStay(LiveLink link) {
        return priced.isOnTrial(link)
                || (network.isSatellite(link.b)
                        && !link.touches(resettled)
                        && !(canHaveTwoLinks(link.a) && canHaveTwoLinks(link.b)));
    }

    private double unmendable(LiveLink link) {
        double seconds = 0;
        for (int layer = 0; layer < focus.layer; layer++) {
            if (link.isUp(layer) && (exposure.of(link.a, layer) != 0 || exposure.of(link.b, layer) != 0)) {
                seconds += mesh.ahead.seconds(layer);
            }
        }
        return PricedMesh.SHORTAGES_PER_EXPOSURE * exposure.shortageCost * seconds;
    }
}
