package org.crosslink.internal.search.stream.latency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.Aiming;
import org.crosslink.internal.search.kernel.LiveLink;
import org.crosslink.internal.search.kernel.Mesh;
import org.crosslink.internal.search.kernel.Move;
import org.jspecify.annotations.Nullable;

/**
 * The move of a calm plan: it spends the allowance on the cross links that earn most over their lives. Every visible
 * pair gets a rough estimate, the best of each satellite are priced in all layers, and those are made best first.
 */
final class Shortcuts {
    /** So many are priced for each that the allowance can pay for, and so many at least. */
    private static final double PRICED_PER_ALLOWED = 30;

    private static final int LEAST_PRICED = 40;

    /** The share of a displaced link's loss that remains once the new link is there, as a rule. */
    private static final double LOSS_REMAINING = 0.5;

    // With real terminals a decision lowers the price only so often, and once more for so many shares unspent.
    // A spell of cheap shortcuts would wreck the backbone, and it takes longer to mend than they earn.
    private static final int MOST_LOWERINGS = 3;
    private static final double BACKLOG_PER_LOWERING = 3;

    private final Focus focus;
    private final PricedMesh priced;
    private final Mesh mesh;

    /** From the focus on. */
    private final int layers;

    // By node, then by layer: the length of its route, and what a kilometre less would earn.
    private final float[] km;
    private final float[] perKm;

    private record Shortcut(int a, int b, int type, double gain) {}

    Shortcuts(Focus focus) {
        this.focus = focus;
        priced = focus.priced;
        mesh = focus.mesh;
        layers = mesh.ahead.layers - focus.layer;
        km = new float[mesh.network.satellites() * layers];
        perKm = new float[km.length];
    }

    /** Brings back the backbone's links wherever what has displaced them no longer earns its keep. */
    void restoreBackbone() {
        mesh.problem.backbone().offerMissing(mesh, focus.layer, this::loss, move -> {
            LiveLink link = move.added().get(0);
            return mesh.allowance.left(link.type) > 0
                    && priced.settle(move.name(), add(link) ? priced.roundingError() : Double.NEGATIVE_INFINITY);
        });
    }

    void run(double effort) {
        crossTypesWithSomeLeft().forEach(type -> {
            double count = Math.min(mesh.network.satellites(), PRICED_PER_ALLOWED * mesh.allowance.left(type));
            makeBest(type, promising(type, (int) Math.ceil(effort * Math.max(LEAST_PRICED, count))));
        });
    }

    /** Whether some cross type has re-pointings left for this decision, which are not being saved for later ones. */
    boolean leavesSome() {
        return crossTypesWithSomeLeft()
                .anyMatch(type -> !mesh.tellsTerminalsApart()
                        || Double.isInfinite(mesh.allowance.left(type))
                        || mesh.allowance.backlog(type) > MOST_LOWERINGS * BACKLOG_PER_LOWERING);
    }

    private IntStream crossTypesWithSomeLeft() {
        return IntStream.range(0, mesh.network.types().size())
                .filter(type -> (focus.readyTypes >> type & 1) != 0
                        && mesh.network.family(type) == Family.CROSS
                        && mesh.allowance.left(type) > 0);
    }

    private void makeBest(int type, List<Shortcut> promising) {
        List<Shortcut> best = new ArrayList<>();
        for (Shortcut each : promising) {
            if (tryOut(each) && priced.price() > 0) {
                // What it earns for each acquisition that it costs.
                best.add(new Shortcut(
                        each.a(),
                        each.b(),
                        each.type(),
                        (1 - priced.cost() / priced.price()) * mesh.allowance.price(each.type())));
            } else if (priced.mark() > 0) {
                best.add(new Shortcut(
                        each.a(), each.b(), each.type(), mesh.allowance.price(each.type()) - priced.cost()));
            }
            priced.undoTo(0);
        }
        best.sort(Comparator.comparingDouble(Shortcut::gain).reversed());
        double lowerings = mesh.tellsTerminalsApart()
                ? MOST_LOWERINGS + mesh.allowance.backlog(type) / BACKLOG_PER_LOWERING
                : Double.POSITIVE_INFINITY;
        for (Shortcut each : best) {
            boolean lowers = each.gain() > 0;
            while (lowers && each.gain() < mesh.allowance.price(each.type())) {
                lowers = lowerings-- >= 1 && mesh.allowance.lower(type);
            }
            if (!lowers || mesh.allowance.left(each.type()) <= 0) {
                return;
            }
            priced.settle("shortcut", tryOut(each) ? -priced.roundingError() : Double.NEGATIVE_INFINITY);
        }
    }

    private boolean tryOut(Shortcut shortcut) {
        if (focus.mayStart(shortcut.a(), shortcut.b(), shortcut.type())
                && add(mesh.candidate(
                        shortcut.a(), shortcut.b(), shortcut.type(), focus.layer, Move.NONE, this::loss))) {
            return true;
        }
        priced.undoTo(0);
        return false;
    }

    /** Puts a link on trial, in place of those that are then missed least. After a false, undo. */
    private boolean add(LiveLink link) {
        priced.toggle(link);
        LiveLink atA = evictRival(link, link.a);
        LiveLink atB = evictRival(link, link.b);
        if (!hasRoom(link)) {
            return false;
        }
        reseat(atA);
        reseat(atB);
        return true;
    }

    private @Nullable LiveLink evictRival(LiveLink link, int node) {
        LiveLink victim = mesh.rival(link, node, this::loss);
        if (victim != null) {
            priced.toggle(victim);
        }
        return victim;
    }

    /** Moves a displaced link to another real terminal, if that pays. */
    private void reseat(@Nullable LiveLink victim) {
        LiveLink moved = victim == null || !mesh.problem.backbone().contains(victim.a, victim.b)
                ? null
                : mesh.reseated(victim, focus.layer, Move.NONE, this::loss);
        if (moved != null) {
            int mark = priced.mark();
            double before = priced.cost();
            priced.toggle(moved);
            evictRival(moved, moved.a);
            evictRival(moved, moved.b);
            if (!hasRoom(moved) || priced.cost() >= before) {
                priced.undoTo(mark);
            }
        }
    }

    private boolean hasRoom(LiveLink link) {
        return !mesh.isCrowded(link, link.a) && !mesh.isCrowded(link, link.b);
    }

    private double loss(LiveLink link) {
        if (priced.isOnTrial(link)) {
            return Double.POSITIVE_INFINITY;
        }
        int mark = priced.mark();
        double before = priced.cost();
        priced.toggle(link);
        double loss = priced.cost() - before;
        priced.undoTo(mark);
        return loss;
    }

    /** The best of each satellite by estimate, and of those the best so many. */
    private List<Shortcut> promising(int type, int most) {
        int satellites = mesh.network.satellites();
        estimateRoutes();
        IdentityHashMap<LiveLink, Double> losses = new IdentityHashMap<>();
        double[] loss = new double[satellites];
        Arrays.setAll(loss, node -> lossOfFreeing(node, type, Mesh.ANY_TERMINAL, losses));
        double[] bestGain = new double[satellites];
        Arrays.fill(bestGain, -mesh.allowance.price(type));
        int[] bestPartner = new int[bestGain.length];
        Arrays.fill(bestPartner, Network.NONE);
        Sightlines lines = focus.survey.lines;
        for (int line = 0; line < lines.size(); line++) {
            int a = lines.from(line);
            int b = lines.to(line);
            double needed =
                    b < satellites ? Math.min(bestGain[a], bestGain[b]) + loss[a] + loss[b] : Double.POSITIVE_INFINITY;
            if (needed < Double.POSITIVE_INFINITY
                    && gainAtRange(a, b, (float) lines.rangeKm(line)) > needed
                    && (lines.usableTypes(mesh.network, line) >> type & 1) != 0) {
                double gain = gainOverLife(a, b, type, Integer.MAX_VALUE) - loss[a] - loss[b];
                int served = km[a * layers] > km[b * layers] ? a : b;

                if (gain > bestGain[served] && mesh.tellsTerminalsApart()) {
                    gain = gainOnTerminals(a, b, type, gain + loss[a] + loss[b], bestGain[served], losses);
                }
                if (gain > bestGain[served] && focus.mayStart(a, b, type)) {
                    bestGain[served] = gain;
                    bestPartner[served] = a + b - served;
                }
            }
        }
        return IntStream.range(0, bestGain.length)
                .filter(node -> bestPartner[node] != Network.NONE)
                .mapToObj(node -> new Shortcut(node, bestPartner[node], type, bestGain[node]))
                .sorted(Comparator.comparingDouble(Shortcut::gain).reversed())
                .limit(most)
                .toList();
    }

    /** The estimate for the real terminals that could serve, or anything up to a limit. The dearest questions come last. */
    private double gainOnTerminals(
            int a, int b, int type, double earned, double limit, IdentityHashMap<LiveLink, Double> losses) {
        Aiming aiming = Objects.requireNonNull(mesh.problem.sight().aiming());
        int step = mesh.ahead.step(focus.layer);
        double loss = lossOfFreeing(a, type, aiming.following(a, b, type, step), losses);
        loss += earned - loss > limit ? lossOfFreeing(b, type, aiming.following(b, a, type, step), losses) : 0;
        if (earned - loss <= limit || !focus.mayStart(a, b, type)) {
            return Double.NEGATIVE_INFINITY;
        }
        int lostAt = mesh.problem.sight().lostAt(a, b, type, step + 1, mesh.ahead.step(mesh.ahead.layers - 1) + 1);
        return gainOverLife(a, b, type, lostAt)
                - lossOfFreeing(a, type, focus.able(a, b, type), losses)
                - lossOfFreeing(b, type, focus.able(b, a, type), losses);
    }

    private void estimateRoutes() {
        priced.countLoads();
        for (int node = 0; node < mesh.network.satellites(); node++) {
            for (int i = 0; i < layers; i++) {
                int layer = focus.layer + i;
                km[node * layers + i] = (float) Math.min(priced.trees[layer].km[node], priced.routeCost.forecastLostKm);
                perKm[node * layers + i] =
                        (float) (priced.loads[layer][node] * priced.routeCost.perKm * mesh.ahead.seconds(layer));
            }
        }
    }

    /** What it costs to free one of some terminals. The map keeps the links' losses for the next call. */
    private double lossOfFreeing(int node, int type, long terminals, IdentityHashMap<LiveLink, Double> losses) {
        if (mesh.hasFree(node, type, terminals)) {
            return 0;
        }
        LiveLink victim = mesh.cheapest(
                node,
                type,
                terminals,
                link -> losses.computeIfAbsent(
                        link, each -> loss(each) * LOSS_REMAINING - (1 - LOSS_REMAINING) * mesh.price(each)));
        return losses.getOrDefault(victim, Double.POSITIVE_INFINITY);
    }

    /** Were the range to stay as it is. It takes no look into the future, and so can be asked of every pair. */
    private float gainAtRange(int a, int b, float rangeKm) {
        float gain = 0;
        for (int i = 0; i < layers; i++) {
            gain += gainIn(i, a, b, rangeKm);
        }
        return gain;
    }

    private double gainOverLife(int a, int b, int type, int endStep) {
        double gain = 0;
        for (int i = 0; i < layers && mesh.ahead.step(focus.layer + i) < endStep; i++) {
            double rangeKm =
                    mesh.problem.sight().at(mesh.ahead.step(focus.layer + i)).roughRangeKm(a, b, type);
            if (rangeKm < 0) {
                break;
            }
            gain += gainIn(i, a, b, (float) rangeKm);
        }
        return mesh.network.isRelay(km[a * layers] > km[b * layers] ? b : a) ? gain : 0;
    }

    private float gainIn(int i, int a, int b, float rangeKm) {
        float apartKm = km[a * layers + i] - km[b * layers + i];
        float savedKm = Math.abs(apartKm) - rangeKm;
        return savedKm > 0 ? savedKm * perKm[(apartKm > 0 ? a : b) * layers + i] : 0;
    }
}
