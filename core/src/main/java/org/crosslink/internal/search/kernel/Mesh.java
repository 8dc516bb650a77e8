package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crosslink.internal.graph.Adjacency;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.rules.Ports;
import org.crosslink.internal.rules.TerminalPool;
import org.crosslink.internal.rules.Turns;
import org.jspecify.annotations.Nullable;

/**
 * The links that hold terminals from the present tick on, at most one for each pair, and the graph that they make in
 * each layer. Removing a link ends its contact now; adding one starts its terminals turning now.
 */
public final class Mesh {
    /** An acquisition's cost is spread over a link's life, up to this many frames. */
    private static final int LONGEST_LIFE_FRAMES = 50;

    /** Half did best over five hours. Without it the pattern wears away, and in full it holds back good links. */
    private static final double DEPOSIT = 0.5;

    /** The links of a {@link StreamProblem#hasFrailBackbone frail} one must come back unasked. It did better than 1.5, and far better than half. */
    private static final double FRAIL_DEPOSIT = 2;

    /** It fades over this many look-aheads before the horizon, since the link need then not be put back. */
    private static final double DEPOSIT_FADES = 3;

    public static final long ANY_TERMINAL = -1;

    static final ToDoubleFunction<LiveLink> BY_LIFE = link -> link.seenUntilStep;

    public final StreamProblem problem;
    public final Network network;
    public final Lookahead ahead;
    public final Allowance allowance;

    /** To take down a link of the backbone brings on a re-pointing, when it is put back. This share of that is due at once. */
    private final double deposit;

    private final Ports ports;
    private final TerminalPool terminals;

    /** Null where terminals are only counted. */
    private final @Nullable Gimbals gimbals;

    private final @Nullable Seating seating;

    private final Adjacency[] graphs;
    private final LiveLink[][] linksAt;
    private final int[] degree;

    /** By node, so that a link that was taken down can be put back unbroken. */
    private final LiveLink[][] carriedAt;

    /** For terminals that no contact has used before these links. */
    public Mesh(StreamProblem problem, Lookahead ahead, Allowance allowance, List<LiveLink> earlier) {
        this(problem, ahead, allowance, earlier, List.of());
    }

    /**
     * Takes the links of the decision before. Those that have lost sight by now are left out.
     *
     * @param rests by port, what the contacts that have ended left of real terminals
     */
    public Mesh(
            StreamProblem problem,
            Lookahead ahead,
            Allowance allowance,
            List<LiveLink> earlier,
            List<Turns.Rest> rests) {
        this.allowance = allowance;
        this.problem = problem;
        this.ahead = ahead;
        network = problem.network();
        double secondsLeft = (double) problem.scenario().timeline().horizonSeconds() - ahead.startMillis(0) / 1000.0;
        deposit = problem.backbone().isFixed()
                ? 0
                : (problem.hasFrailBackbone() ? FRAIL_DEPOSIT : DEPOSIT)
                        * Math.min(1, secondsLeft / (DEPOSIT_FADES * ahead.secondsFrom(0)));
        ports = problem.ports();
        terminals = new TerminalPool(network, ports);
        Aiming aiming = problem.sight().aiming();
        gimbals = aiming == null ? null : new Gimbals(problem, aiming, ahead, rests, earlier);
        seating = gimbals == null ? null : new Seating(this, gimbals);
        linksAt = new LiveLink[network.linkable()][6];
        degree = new int[network.linkable()];
        graphs = IntStream.range(0, ahead.layers).mapToObj(this::terrestrial).toArray(Adjacency[]::new);
        for (LiveLink old : earlier) {
            LiveLink link = ahead.carried(old);
            boolean isSpent = old.startMillis < ahead.startMillis(0);
            if (isSpent) {
                allowance.hold(old.type, problem.repointing().acquires(old.key(), old.startMillis) ? 1 : 0);
            }
            if (link != null) {
                priced(link).acquires &= !isSpent;
                toggle(link);
            }
        }
        carriedAt = new LiveLink[network.linkable()][];
        Arrays.setAll(carriedAt, node -> Arrays.copyOf(linksAt[node], degree[node]));
    }

    private Adjacency terrestrial(int layer) {
        Adjacency graph = new Adjacency(network.linkable());
        Sightlines lines = problem.sight().terrestrial(ahead.step(layer));
        for (int line = lines.size() - 1; line >= 0 && !network.isSatellite(lines.from(line)); line--) {
            if (lines.isTerrestrial(network, line)) {
                graph.link(lines.from(line), lines.to(line), lines.rangeKm(line));
            }
        }
        return graph;
    }

    /** The links that are up in a layer, terrestrial ones too. */
    public Adjacency graph(int layer) {
        return graphs[layer];
    }

    /** The number of links that hold a node's terminals. */
    public int degree(int node) {
        return degree[node];
    }

    public LiveLink link(int node, int index) {
        return linksAt[node][index];
    }

    /** The links that a node had when this decision began, in the mesh or not. The caller must not change it. */
    public LiveLink[] carriedAt(int node) {
        return carriedAt[node];
    }

    public @Nullable LiveLink between(int a, int b) {
        for (int i = 0; i < degree[a]; i++) {
            if (linksAt[a][i].otherEnd(a) == b) {
                return linksAt[a][i];
            }
        }
        return null;
    }

    /** Whether it matters which of a node's terminals serves a link. If not, any set of them stands for all of a type. */
    public boolean tellsTerminalsApart() {
        return gimbals != null;
    }

    /** The terminals with which a node could serve a link that {@link #mayStart}, one bit each. */
    public long able(int node, int other, int type, int layer) {
        if (gimbals == null) {
            return ANY_TERMINAL;
        }
        LiveLink carried = carried(node, other, type, layer);
        return carried != null ? 1L << carried.terminalAt(node) : gimbals.able(node, other, type, layer);
    }

    /** Whether a link could move to another real terminal of a node, which is free. */
    boolean hasSpareTerminal(LiveLink link, int node, int layer) {
        return seating != null && hasFree(node, link.type, seating.ableAnew(link, node, layer));
    }

    public boolean hasFree(int node, int type) {
        return hasFree(node, type, ANY_TERMINAL);
    }

    /** Whether one of some terminals is free for a type. */
    public boolean hasFree(int node, int type, long some) {
        return gimbals == null ? terminals.free(node, type) > 0 : free(node, type, some, Move.NONE) != 0;
    }

    /** Whether each end has a terminal free for a link that {@link #mayStart}. */
    boolean hasFreeEnds(int a, int b, int type, int layer) {
        return hasFree(a, type, able(a, b, type, layer)) && hasFree(b, type, able(b, a, type, layer));
    }

    long free(int node, int type, long some, Move after) {
        long free = 0;
        for (long rest = some & network.serving(node, type); rest != 0; rest &= rest - 1) {
            free |= freeAfter(after, node, ports.of(node, type, Long.numberOfTrailingZeros(rest))) > 0
                    ? Long.lowestOneBit(rest)
                    : 0;
        }
        return free;
    }

    private int port(LiveLink link, int node) {
        return ports.of(node, link.type, link.terminalAt(node));
    }

    /** Whether a link that was added has yet to make room at one of its ends. */
    public boolean isCrowded(LiveLink link, int node) {
        return terminals.free(port(link, node)) < 0;
    }

    /** If it is, the link that could make that room at the least finite worth. */
    public @Nullable LiveLink rival(LiveLink link, int node, ToDoubleFunction<LiveLink> worth) {
        return isCrowded(link, node) ? cheapest(node, link.type, 1L << link.terminalAt(node), worth) : null;
    }

    /** Whether a link whose type is ready, and that is visible in a layer's first step, may be chosen for it. */
    public boolean mayStart(int a, int b, int type, int layer) {
        return between(a, b) == null
                && (!isFixed(a, b) || problem.backbone().contains(a, b))
                && (gimbals == null ? ahead.admits(a, b, type, layer) : able(a, b, type, layer) != 0);
    }

    /** The types with which any two nodes may be joined for a layer, one bit each. */
    public int typesToJoin(int a, int b, int layer) {
        int found = 0;
        for (int types = network.sharedTypes(a, b) & ahead.typesReadyAt(layer); types != 0; types &= types - 1) {
            int type = Integer.numberOfTrailingZeros(types);
            if (problem.sight().at(ahead.step(layer)).rangeKm(a, b, type) >= 0 && mayStart(a, b, type, layer)) {
                found |= 1 << type;
            }
        }
        return found;
    }

    /** A contact that has begun must last the minimum, and a pinned or fixed link stays. */
    public boolean mayEnd(LiveLink link) {
        return !link.isKept;
    }

    boolean mustStay(LiveLink link) {
        return ahead.isTooYoung(link) || problem.scenario().pins().contains(Pair.of(link.a, link.b));
    }

    private boolean isFixed(int a, int b) {
        return problem.backbone().isFixed() && network.isSatellite(Math.max(a, b));
    }

    private @Nullable LiveLink carried(int a, int b, int type, int layer) {
        for (LiveLink link : carriedAt[a]) {
            if (link.touches(b) && link.type == type && link.isUp(layer)) {
                return link;
            }
        }
        return null;
    }

    /** As the other, where the link that ends first is worth least. */
    public LiveLink candidate(int a, int b, int type, int layer) {
        return candidate(a, b, type, layer, Move.NONE, BY_LIFE);
    }

    /**
     * The contact that a link which {@link #mayStart} would be. It changes nothing, so threads may ask at once. Of real
     * terminals it takes one that a move leaves free, else the one whose link is worth least.
     */
    public LiveLink candidate(int a, int b, int type, int layer, Move move, ToDoubleFunction<LiveLink> worth) {
        LiveLink carried = carried(a, b, type, layer);
        if (carried != null) {
            return carried;
        }
        return charged(
                seating == null ? ahead.fresh(a, b, type, layer) : seating.fresh(a, b, type, layer, move, worth),
                layer);
    }

    /**
     * As {@link #candidate}, for a link that has had to give up a real terminal and is acquired anew. Null if it cannot be.
     */
    public @Nullable LiveLink reseated(LiveLink link, int layer, Move move, ToDoubleFunction<LiveLink> worth) {
        return seating == null || seating.ableAnew(link, link.a, layer) == 0
                ? null
                : charged(seating.fresh(link.a, link.b, link.type, layer, move, worth), layer);
    }

    private LiveLink charged(LiveLink link, int layer) {
        priced(link);
        if (link.acquires && allowance.price(link.type) > 0) {
            // A calm plan's far layers show all that a cross link will earn.
            // Otherwise only a part of its life is in view.
            boolean isLifeInView = problem.backbone().pairs().length > 0 && network.isSatellite(link.b);
            double secondsInView = ahead.secondsFrom(layer) - ahead.secondsFrom(ahead.layersOf(link));
            link.charge += isLifeInView
                    ? 1
                    : Math.min(
                            1,
                            1000
                                    * secondsInView
                                    / (double) (ahead.lifeFrames(link.a, link.b, link.type, layer, LONGEST_LIFE_FRAMES)
                                            * problem.ticks().frameMillis()));
        }
        return link;
    }

    /** A fixed link gives way to a station, if one of its real terminals is that satellite's way down too. */
    private boolean holdsDownTerminal(LiveLink link) {
        return gimbals != null
                && IntStream.range(0, network.types().size())
                        .filter(type -> network.family(type) == Family.DOWN)
                        .anyMatch(type ->
                                holds(link, link.a, type, ANY_TERMINAL) || holds(link, link.b, type, ANY_TERMINAL));
    }

    private LiveLink priced(LiveLink link) {
        link.acquires = problem.repointing().acquires(link.key(), link.startMillis);
        link.isKept = mustStay(link) || (isFixed(link.a, link.b) && !holdsDownTerminal(link));
        link.charge = deposit > 0 && problem.backbone().contains(link.a, link.b) ? -deposit : 0;
        return link;
    }

    /** What a link's being in the mesh costs in re-pointings, in points of score times seconds. */
    public double price(LiveLink link) {
        return link.charge * allowance.price(link.type);
    }

    public double price(Move move) {
        double price = 0;
        for (LiveLink link : move.added()) {
            price += price(link);
        }
        for (LiveLink link : move.removed()) {
            price -= price(link);
        }
        return price;
    }

    /** Adds a link that is not in the mesh, or removes one that is. The caller sees to it that there is room. */
    public void toggle(LiveLink link) {
        link.isInMesh ^= true;
        terminals.hold(port(link, link.a), port(link, link.b), link.isInMesh ? 1 : -1);
        allowance.hold(link.type, !link.acquires ? 0 : link.isInMesh ? 1 : -1);
        toggleAt(link.a, link);
        toggleAt(link.b, link);
        for (long rest = link.layers; rest != 0; rest &= rest - 1) {
            int layer = Long.numberOfTrailingZeros(rest);
            if (link.isInMesh) {
                graphs[layer].link(link.a, link.b, link.km[layer]);
            } else {
                graphs[layer].unlink(link.a, link.b);
            }
        }
    }

    private void toggleAt(int node, LiveLink link) {
        if (link.isInMesh) {
            if (degree[node] == linksAt[node].length) {
                linksAt[node] = Arrays.copyOf(linksAt[node], 2 * degree[node]);
            }
            linksAt[node][degree[node]++] = link;
        } else {
            linksAt[node][Arrays.asList(linksAt[node]).indexOf(link)] = linksAt[node][--degree[node]];
        }
    }

    public void make(Move move) {
        move.removed().forEach(this::toggle);
        move.added().forEach(this::toggle);
    }

    /** Returns whether it was made. */
    public boolean makeIf(Move move, boolean pays) {
        if (pays) {
            make(move);
        }
        return pays;
    }

    /** Whether a link is one that the caps have no room for. */
    public boolean overdraws(LiveLink link) {
        return link.isInMesh && link.isNew && link.acquires && allowance.left(link.type) < 0;
    }

    /** Likewise, even with what later decisions are due. */
    public boolean exceedsCap(LiveLink link) {
        return overdraws(link) && allowance.leftInAll(link.type) < 0;
    }

    /** Whether the caps leave room for a move. */
    public boolean affords(Move move) {
        return move.added().stream()
                .allMatch(link -> !link.acquires
                        || move.added().stream()
                                        .filter(other -> other.type == link.type)
                                        .count()
                                <= allowance.left(link.type));
    }

    /** Whether a move is legal now, though it may have been drawn up before other moves were made. */
    public boolean fits(Move move) {
        return move.removed().stream().allMatch(LiveLink::isInMesh)
                && move.added().stream()
                        .allMatch(link -> (between(link.a, link.b) == null || move.cuts(link.a, link.b))
                                && freeAfter(move, link.a, port(link, link.a)) >= 0
                                && freeAfter(move, link.b, port(link, link.b)) >= 0);
    }

    private int freeAfter(Move move, int node, int port) {
        return terminals.free(port) - holding(move.added(), node, port) + holding(move.removed(), node, port);
    }

    private int holding(List<LiveLink> links, int node, int port) {
        int count = 0;
        for (int i = 0; i < links.size(); i++) {
            count += links.get(i).touches(node) && port(links.get(i), node) == port ? 1 : 0;
        }
        return count;
    }

    /** Frees the terminals that a move needs, by taking down the links of least finite worth; false if it cannot. */
    public boolean makeRoom(Move move, ToDoubleFunction<LiveLink> worth) {
        return move.added().stream()
                .allMatch(link -> makeRoom(move, link, link.a, worth) && makeRoom(move, link, link.b, worth));
    }

    private boolean makeRoom(Move move, LiveLink added, int node, ToDoubleFunction<LiveLink> worth) {
        while (freeAfter(move, node, port(added, node)) < 0) {
            LiveLink victim = cheapest(
                    node,
                    added.type,
                    1L << added.terminalAt(node),
                    link -> move.removed().contains(link) ? Double.POSITIVE_INFINITY : worth.applyAsDouble(link));
            if (victim == null) {
                return false;
            }
            move.removed().add(victim);
        }
        return true;
    }

    /** Whether a link holds one of some terminals of a node, which could serve a type. */
    public boolean holds(LiveLink link, int node, int type, long some) {
        return gimbals == null
                ? link.type == type
                : ((some & network.serving(node, type)) >>> link.terminalAt(node) & 1) != 0;
    }

    /** Of the links that {@link #holds hold} such terminals and may end, the one of least finite worth. */
    public @Nullable LiveLink cheapest(int node, int type, long some, ToDoubleFunction<LiveLink> worth) {
        LiveLink cheapest = null;
        double least = Double.POSITIVE_INFINITY;
        // To find a link's worth, the caller may take it out of the mesh and back, which changes their order.
        for (LiveLink link : Arrays.copyOf(linksAt[node], degree[node])) {
            double value = holds(link, node, type, some) && mayEnd(link) ? worth.applyAsDouble(link) : least;
            if (value < least) {
                least = value;
                cheapest = link;
            }
        }
        return cheapest;
    }

    /** Adds links between the terminals that a move leaves idle. Without them, a ring could never be reordered. */
    public void joinLooseEnds(Move move, int layer) {
        for (LiveLink one : move.removed()) {
            for (LiveLink other : move.removed()) {
                if (one.type == other.type && one.key() < other.key()) {
                    join(move, one.a, other.a, one.type, layer);
                    join(move, one.a, other.b, one.type, layer);
                    join(move, one.b, other.a, one.type, layer);
                    join(move, one.b, other.b, one.type, layer);
                }
            }
        }
    }

    private void join(Move move, int a, int b, int type, int layer) {
        if (leavesFree(move, a, type, ANY_TERMINAL)
                && leavesFree(move, b, type, ANY_TERMINAL)
                && (typesToJoin(a, b, layer) >> type & 1) != 0
                && leavesFree(move, a, type, able(a, b, type, layer))
                && leavesFree(move, b, type, able(b, a, type, layer))
                && move.added().stream().noneMatch(link -> link.touches(a) && link.touches(b))) {
            move.added().add(candidate(a, b, type, layer, move, link -> 0));
        }
    }

    private boolean leavesFree(Move move, int node, int type, long some) {
        return gimbals == null
                ? freeAfter(move, node, network.port(node, type)) > 0
                : free(node, type, some, move) != 0;
    }

    /** Whether an earlier decision's link goes on unbroken. */
    public boolean keeps(LiveLink earlier) {
        LiveLink link = between(earlier.a, earlier.b);
        return link != null && !link.isNew;
    }

    /** In the order of their keys. */
    public List<LiveLink> links() {
        List<LiveLink> links = new ArrayList<>();
        for (int node = 0; node < network.satellites(); node++) {
            for (int i = 0; i < degree[node]; i++) {
                if (linksAt[node][i].a == node) {
                    links.add(linksAt[node][i]);
                }
            }
        }
        links.sort(Comparator.comparingLong(LiveLink::key));
        return links;
    }

    /** Tells the audit, if there is one, what the search believes of each near layer. */
    public void audit(String move, IntFunction<Map<String, Double>> figuresOfLayer) {
        Audit audit = problem.tuning().audit();
        for (int layer = 0;
                !Audit.NONE.equals(audit) && layer < Math.min(ahead.nearLayers, ahead.downLayers);
                layer++) {
            long stepMillis = problem.scenario().timeline().stepMillis();
            List<Contact> contacts = links().stream()
                    .map(link -> link.contact(link.seenUntilStep * stepMillis))
                    .filter(contact -> contact.startSeconds() < contact.endSeconds())
                    .toList();
            audit.claim(move, new Plan(contacts), ahead.startMillis(layer), figuresOfLayer.apply(layer));
        }
    }
}
