package org.crosslink.internal.search.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The ticks by which one decision is judged, called layers. A link that is taken down is missed from the first layer
 * on, and a new one earns only once its terminals have turned. So a link is made before the one that it replaces
 * breaks, wherever that pays.
 *
 * <pre>
 *   layer    0        1        2             3             4
 *            now      turning  open          far           far
 *   old link ======== ======== ======== .... ======== ....            until it is out of sight
 *   new link                   ======== .... ======== .... ========
 * </pre>
 *
 * Links are chosen for the open layers: those that a type reaches by turning now, and no later decision could. Far
 * layers sample the time after that. Real terminals have two kinds of open layer: those that a short slew reaches, and
 * those that any does.
 */
public final class Lookahead {
    /** Between now and a type's first open layer. More would only repeat that links are lost meanwhile. */
    private static final int MOST_TURNING_LAYERS = 4;

    private static final int MOST_OPEN_LAYERS_OF_TYPE = 12;

    /** Survival can fail in a single tick, so it looks at more of them. */
    private static final int MOST_TURNING_LAYERS_TO_SURVIVE = 12;

    /** The far end of a link that is to be replaced may be turning too. With one or two, sparse shells were left with failures. */
    private static final int TURNS_OUTLASTED = 3;

    /** In steps of a minute, about a low orbit. */
    private static final int ENDURING_FRAMES = 100;

    /** With the far ones, they must fit in the bits of a long. */
    private static final int MOST_NEAR_LAYERS = 40;

    public final int layers;
    public final int nearLayers;

    /** The layers from this one on have no down links, unless an objective forecasts them. */
    public final int downLayers;

    public final boolean isOpening;

    private final StreamProblem problem;
    private final Ticks ticks;
    /** By type, the first tick that is too far ahead to choose its links for. */
    private final int[] endOfReach;

    /** By type, the step until which a link must be in sight to {@link #lasts last}; 0 unless the plan is to survive. */
    private final int[] lastingStep;

    private final long stepMillis;
    private final long[] readyMillis;
    private final long[] minContactMillis;
    private final int[] tickOf;
    private final int[] openLayers;
    private final int[] firstStep;
    private final int[] endStep;
    private final long[] startMillis;
    private final double[] seconds;

    /**
     * Lays out the decision at a tick.
     *
     * @param isOpening whether terminals have had all the time that they need, as before time 0
     */
    public Lookahead(StreamProblem problem, int tick, boolean isOpening, FarLayers farLayers) {

        this.problem = problem;
        this.isOpening = isOpening;
        ticks = problem.ticks();
        stepMillis = problem.scenario().timeline().stepMillis();

        readyMillis = new long[problem.network().types().size()];
        minContactMillis = new long[readyMillis.length];
        endOfReach = new int[readyMillis.length];
        TreeSet<Integer> open = new TreeSet<>();
        TreeSet<Integer> near = new TreeSet<>(List.of(tick));
        for (int type = 0; type < readyMillis.length; type++) {
            minContactMillis[type] = problem.repointing().minContactMillis(problem.network(), type);
            long now = ticks.startMillis(tick);
            readyMillis[type] = now + (isOpening ? 0 : problem.shortLeadMillis(type));
            int ready = tick;
            for (long lead : new long[] {problem.shortLeadMillis(type), problem.longestLeadMillis(type)}) {
                ready = ticks.firstAtOrAfter(tick, isOpening ? now : now + lead);
                int nextReady = ticks.firstAtOrAfter(tick, ticks.startMillis(isOpening ? tick : tick + 1) + lead);
                spread(ready, Math.max(ready + 1, nextReady), MOST_OPEN_LAYERS_OF_TYPE, open);
                endOfReach[type] = nextReady + MOST_TURNING_LAYERS;
            }
            spread(
                    tick,
                    ready,
                    problem.tuning().survive() ? MOST_TURNING_LAYERS_TO_SURVIVE : MOST_TURNING_LAYERS,
                    near);
        }
        near.addAll(open);
        List<Integer> all =
                new ArrayList<>(near.stream().limit(MOST_NEAR_LAYERS).toList());
        nearLayers = all.size();
        openLayers = IntStream.range(0, nearLayers)
                .filter(layer -> open.contains(all.get(layer)))
                .toArray();
        farLayers.framesAhead().stream()
                .map(frames -> all.get(nearLayers - 1) + frames * ticks.perFrame())
                .takeWhile(far -> far < ticks.count())
                .toList()
                .forEach(all::add);
        layers = all.size();
        tickOf = all.stream().mapToInt(Integer::intValue).toArray();
        firstStep = Arrays.stream(tickOf)
                .map(each -> ticks.firstStep(ticks.frame(each)))
                .toArray();
        endStep = Arrays.stream(tickOf)
                .map(each -> ticks.firstStep(ticks.frame(each) + 1))
                .toArray();
        startMillis = Arrays.stream(tickOf).mapToLong(ticks::startMillis).toArray();
        int endOfDown = IntStream.range(0, endOfReach.length)
                .filter(type -> problem.network().family(type) == Family.DOWN)
                .map(type -> endOfReach[type])
                .max()
                .orElse(Integer.MAX_VALUE);
        downLayers = farLayers.hasDownLinks()
                ? layers
                : (int) Arrays.stream(tickOf, 0, nearLayers)
                        .filter(each -> each < endOfDown)
                        .count();
        lastingStep = new int[readyMillis.length];
        Arrays.setAll(lastingStep, type -> problem.tuning().survive() ? afterMoreTurns(type) : 0);
        seconds = new double[layers];
        for (int layer = 0; layer < layers; layer++) {
            int end = layer + 1 < nearLayers ? tickOf[layer + 1] : tickOf[layer] + 1;
            double millis = layer < nearLayers
                    ? (double) (ticks.startMillis(end) - startMillis[layer])
                    : farLayers.frames().get(layer - nearLayers) * (double) ticks.frameMillis();
            seconds[layer] = millis / 1000;
        }
    }

    /** The end of the frame in which a terminal would be ready, were it to turn now and then so many times more. */
    private int afterMoreTurns(int type) {
        long millis = problem.longestLeadMillis(type) + TURNS_OUTLASTED * problem.shortLeadMillis(type);
        return ticks.firstStep(ticks.frame(ticks.firstAtOrAfter(tickOf[0], startMillis[0] + millis)) + 1);
    }

    /** Whether a link stays in sight beyond the near layers, for long enough to turn other terminals, one by one. */
    public boolean lasts(LiveLink link) {
        return link.seenUntilStep >= lastingStep[link.type];
    }

    /** Whether it stays in sight for good, as far as a search can tell. Only the thread that decides may ask. */
    public boolean endures(LiveLink link) {
        return endurance(link) >= 1;
    }

    /** The share of that time for which it does. */
    public double endurance(LiveLink link) {
        int known = Math.max(link.seenUntilStep, link.followedUntilStep);
        link.followedUntilStep = problem.sight().lostAt(link, known, enduringStep());
        return Math.min(1, (link.followedUntilStep - firstStep[0]) / (double) (enduringStep() - firstStep[0]));
    }

    private int enduringStep() {
        return ticks.firstStep(frame(0) + ENDURING_FRAMES);
    }

    /** As those two, for a link that may start in a layer. */
    public boolean wouldLast(int a, int b, int type, int layer, boolean forGood) {
        int end = forGood ? enduringStep() : lastingStep[type];
        return problem.sight().lostAt(a, b, type, firstStep[layer] + 1, end) >= end;
    }

    /** Adds ticks from {@code first} up to {@code end} and within the horizon: all, or so many at even distances. */
    private void spread(int first, int end, int most, Set<Integer> to) {
        int count = Math.min(end, ticks.count()) - first;
        for (int i = 0; i < Math.min(count, most); i++) {
            to.add(first + (int) ((long) i * count / Math.min(count, most)));
        }
    }

    /** In order. The caller must not change it. */
    public int[] openLayers() {
        return openLayers;
    }

    /** No link is chosen for the layers before this one. */
    public int firstOpenLayer() {
        return openLayers.length == 0 ? nearLayers : openLayers[0];
    }

    int tick(int layer) {
        return tickOf[layer];
    }

    public int frame(int layer) {
        return ticks.frame(tickOf[layer]);
    }

    /** The step whose ranges stand for a layer. */
    public int step(int layer) {
        return firstStep[layer];
    }

    public long startMillis(int layer) {
        return startMillis[layer];
    }

    /** The time for which a layer counts. */
    public double seconds(int layer) {
        return seconds[layer];
    }

    /** The time for which a layer and all later ones count. */
    public double secondsFrom(int layer) {
        return Arrays.stream(seconds, layer, layers).sum();
    }

    /** The types whose links are chosen for a layer, one bit each. A quick type is not held for a slow one's layers. */
    public int typesReadyAt(int layer) {
        int types = 0;
        for (int type = 0; type < readyMillis.length; type++) {
            types |= readyMillis[type] <= startMillis[layer] && tickOf[layer] < endOfReach[type] ? 1 << type : 0;
        }
        return types;
    }

    /** For how many whole frames from a layer's on a link stays in sight. The horizon does not end it. */
    public int lifeFrames(int a, int b, int type, int layer, int most) {
        int limit = ticks.firstStep(frame(layer) + most);
        int lost = problem.sight().lostAt(a, b, type, firstStep[layer], limit);
        return lost == limit ? most : (lost - firstStep[layer]) / (endStep[layer] - firstStep[layer]);
    }

    /** Whether a link whose type is ready, and that is visible in a layer's first step, could fill it and last the minimum. */
    boolean admits(int a, int b, int type, int layer) {
        int needed = minContactMillis[type] == 0
                ? endStep[layer]
                : endOfShortest(type, layer, earliestStart(a, b, type, layer));
        return needed >= 0 && problem.sight().lostAt(a, b, type, firstStep[layer] + 1, needed) == needed;
    }

    /** The step until which a contact must be in sight, to fill a layer and last the minimum; negative if it cannot. */
    int endOfShortest(int type, int layer, long fromMillis) {
        long end = fromMillis + minContactMillis[type];
        return end > ticks.startMillis(ticks.count())
                ? -1
                : Math.max(endStep[layer], ticks.firstStep((int) ((end - 1) / ticks.frameMillis()) + 1));
    }

    /** Whether a contact has begun, and has yet to last the minimum. */
    boolean isTooYoung(LiveLink link) {
        long ageMillis = startMillis[0] - link.startMillis;
        return ageMillis > 0 && ageMillis < minContactMillis[link.type];
    }

    /** The layers in which a link can be up. */
    int layersOf(LiveLink link) {
        return problem.network().isSatellite(link.b) ? layers : downLayers;
    }

    private long earliestStart(int a, int b, int type, int layer) {
        int step = firstStep[layer];
        while (step * stepMillis > readyMillis[type]
                && problem.sight().at(step - 1).rangeKm(a, b, type) >= 0) {
            step--;
        }
        return Math.max(step * stepMillis, readyMillis[type]);
    }

    /** A new contact that a layer {@link #admits}. It starts as soon as it can. */
    LiveLink fresh(int a, int b, int type, int layer) {
        long start = earliestStart(a, b, type, layer);
        return fresh(Link.contact(Link.of(Pair.of(a, b), type), start, start), layer);
    }

    /** A new contact that is known to be in sight from its start to the end of a layer. */
    LiveLink fresh(Contact contact, int layer) {
        LiveLink link = new LiveLink(contact, layers);
        link.isNew = true;
        return follow(link, endStep[layer]);
    }

    /** An earlier decision's link, or null if it is lost from sight before this tick ends. */
    @Nullable
    LiveLink carried(LiveLink earlier) {
        LiveLink link = new LiveLink(earlier.contact(0), layers);
        link.followedUntilStep = earlier.followedUntilStep;
        follow(link, Math.max(earlier.seenUntilStep, Math.max(firstStep[0], (int) (link.startMillis / stepMillis))));
        return link.seenUntilStep >= endStep[0] ? link : null;
    }

    /** Has a link up in each layer from its start until it loses sight. */
    private LiveLink follow(LiveLink link, int seenUntilStep) {
        Sight sight = problem.sight();
        link.seenUntilStep =
                sight.lostAt(link, seenUntilStep, Math.max(lastingStep[link.type], endStep[layersOf(link) - 1]));
        for (int layer = 0; layer < layersOf(link) && endStep[layer] <= link.seenUntilStep; layer++) {
            if (startMillis[layer] >= link.startMillis) {
                link.layers |= 1L << layer;
                link.km[layer] = layer > 0 && link.isUp(layer - 1) && firstStep[layer - 1] == firstStep[layer]
                        ? link.km[layer - 1]
                        : sight.at(firstStep[layer]).roughRangeKm(link.a, link.b, link.type);
            }
        }
        return link;
    }
}
