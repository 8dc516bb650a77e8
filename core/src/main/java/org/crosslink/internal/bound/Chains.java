package org.crosslink.internal.bound;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Turns;

/**
 * A bound for one window of steps, with a free start and a free end.
 *
 * <p>Proof. A contact holds its terminals from a turn before its start. So two contacts that are up at instants no more than a
 * turn apart both hold theirs at the earlier one: at each port, the links of the two instants together are no more than its
 * terminals, where a link counts once only if it can have stayed up. Sample the window at such a spacing. Whatever the first
 * instant, a legal plan gives a chain of configurations that keeps this rule, and costs at least the cheapest such chain. The mean
 * over all first instants is the plan's score, and first instants in the same step give the same problem.
 */
final class Chains {
    /** Quicker turns are taken to need no time, but for the change from one step to the next. */
    private static final int MOST_INSTANTS_PER_STEP = 4;

    private static final int PORTS_NAMED = 6;

    /** Which terminals are counted, and what of the score. */
    enum Kind {
        /** Cross links are ideal. There are few ways to choose the rest, so it can look hours ahead, in a network of any size. */
        DOWN_LINKS,
        LOST_SATELLITES,
        WHOLE_SCORE
    }

    /**
     * What a search came to.
     *
     * @param isExact whether more work would find no more
     */
    record Result(ForcedLoss loss, long work, boolean isExact) {}

    private final Scenario scenario;
    private final Network network;
    private final List<StepFigures> steps;
    private final Kind kind;
    /** By type, whether its turn lasts the spacing. */
    private final boolean[] isSlow;

    private final long spacingMillis;
    private final int stepsPerInstant;
    private final int instantsPerStep;

    Chains(Scenario scenario, List<StepFigures> steps, Kind kind) {
        this.scenario = scenario;
        this.steps = steps;
        this.kind = kind;
        network = scenario.network();
        Turns turns = new Turns(scenario);
        long stepMillis = scenario.timeline().stepMillis();
        long quickest = IntStream.range(0, network.types().size())
                .filter(this::isCounted)
                .mapToLong(turns::shortestMillis)
                .filter(millis -> millis > 0)
                .min()
                .orElse(0);
        stepsPerInstant = (int) Math.min(steps.size(), Math.max(1, quickest / stepMillis));
        int parts = quickest == 0 ? 1 : (int) -Math.floorDiv(-stepMillis, quickest);
        instantsPerStep = parts <= MOST_INSTANTS_PER_STEP ? parts : 2;
        spacingMillis =
                parts > MOST_INSTANTS_PER_STEP ? quickest : Math.min(quickest, stepsPerInstant * stepMillis / parts);
        isSlow = new boolean[network.types().size()];
        for (int type = 0; type < isSlow.length; type++) {
            isSlow[type] = isCounted(type) && turns.shortestMillis(type) > 0;
        }
    }

    private boolean isCounted(int type) {
        return kind != Kind.DOWN_LINKS || network.family(type) == Family.DOWN;
    }

    Kind kind() {
        return kind;
    }

    /** If no terminal that it counts needs time, there is nothing to prove. */
    boolean hasTurns() {
        return spacingMillis > 0;
    }

    int stepsPerInstant() {
        return stepsPerInstant;
    }

    /** What the plan scores above a step's bound, which no bound can exceed over a window. */
    double gap(int step) {
        StepFigures figures = steps.get(step);
        return Math.max(
                0, figures.mean().score(scenario.weights()) - figures.bound().lowerBound());
    }

    /** Spends about so much work on a window, or less. */
    Result solve(int firstStep, int endStep, long mostWork, NextInstant search, BooleanSupplier mustStop) {
        long firstWork = search.work;
        StepLinks[] links = IntStream.range(firstStep, endStep)
                .mapToObj(step -> new StepLinks(scenario, step))
                .toArray(StepLinks[]::new);
        Map<Integer, Integer> shortPorts = new HashMap<>();
        double points = 0;
        double lost = 0;
        boolean isExact = true;
        int instantsLeft = links.length * instantsPerStep;
        // With quick turns, each change of step is a chain of its own, of two instants.
        boolean isBroken =
                spacingMillis * (instantsPerStep + 1) <= scenario.timeline().stepMillis();
        for (int phase = 0; phase < Math.min(stepsPerInstant, links.length); phase++) {
            double enough = IntStream.iterate(firstStep + phase, step -> step < endStep, step -> step + stepsPerInstant)
                            .mapToDouble(this::gap)
                            .sum()
                    * (double) scenario.timeline().stepMillis()
                    / weightMillis();
            Histories histories = free(0);
            for (int at = phase; at < links.length; at += stepsPerInstant) {
                Appraisal appraisal =
                        appraisal(links, at, steps.get(firstStep + at).bound());
                search.work += 100L * links[at].size();
                for (int instant = 0; instant < instantsPerStep; instant++) {
                    long share = mustStop.getAsBoolean()
                            ? 0
                            : SPREAD * Math.max(0, firstWork + mostWork - search.work) / (SPREAD - 1 + instantsLeft--);
                    long before = search.work;
                    boolean isLast = (isBroken && instant == 0)
                            || (instant + 1 == instantsPerStep && at + stepsPerInstant >= links.length);
                    histories = search.search(
                            appraisal,
                            histories,
                            instant == 0 ? lasting(links, at) : link -> true,
                            enough,
                            share,
                            isLast,
                            shortPorts);
                    histories = isLast ? free(histories.cost(0)) : histories;
                    isExact &= search.work - before < share;
                }
            }
            points += histories.cost(0);
            // A lost satellite is appraised at no more than this, and they come whole.
            lost += kind == Kind.WHOLE_SCORE
                    ? 0
                    : Math.ceil(histories.cost(0) / scenario.weights().lostSatellite() - 1e-6);
        }
        double seconds = weightMillis() / 1000;
        double surelyLost = steps.subList(firstStep, endStep).stream()
                .mapToDouble(step -> step.ideal().disconnected() - step.ideal().disconnected())
                .sum();
        List<Integer> ports = shortPorts.keySet().stream()
                .sorted(Comparator.<Integer, Integer>comparing(shortPorts::get)
                        .reversed()
                        .thenComparing(port -> port))
                .limit(PORTS_NAMED)
                .toList();
        return new Result(
                new ForcedLoss(
                        firstStep,
                        endStep,
                        points * seconds,
                        lost * seconds + surelyLost * scenario.timeline().stepSeconds(),
                        ports),
                search.work - firstWork,
                isExact);
    }

    /** An instant may take this many times its even share of the work that is left, since most need less. */
    private static final int SPREAD = Integer.getInteger("spread", 3);

    /** The time that an instant stands for. */
    private double weightMillis() {
        return (double) Math.min(spacingMillis, scenario.timeline().stepMillis());
    }

    private static Histories free(double cost) {
        Histories histories = new Histories(null);
        histories.add(cost, 0, 0);
        return histories;
    }

    /** Whether a link is in sight through the steps between an instant and the one before. */
    private LongPredicate lasting(StepLinks[] links, int at) {
        return link -> IntStream.range(Math.max(0, at - stepsPerInstant + 1), at)
                .allMatch(between -> links[between].indexOf(link) >= 0);
    }

    private Appraisal appraisal(StepLinks[] links, int at, StepBound bound) {
        BitSet isShort = new BitSet();
        markShort(links, at, at, isShort);
        if (at >= stepsPerInstant) {
            markShort(links, at - stepsPerInstant, at, isShort);
        }
        if (at + stepsPerInstant < links.length) {
            markShort(links, at, at + stepsPerInstant, isShort);
        }
        return kind == Kind.WHOLE_SCORE
                ? new WholeScore(scenario, links[at], bound, isShort::get)
                : new LostSatellites(scenario, links[at], bound, isShort::get);
    }

    /** The ports at which the links of two instants together are more than the terminals. */
    private void markShort(StepLinks[] links, int earlier, int later, BitSet isShort) {
        int[] wanting = new int[network.ports()];
        LongPredicate lasts = lasting(links, later);
        for (int at : earlier == later ? new int[] {later} : new int[] {earlier, later}) {
            for (int link = 0; link < links[at].size(); link++) {
                long key = links[at].key(link);
                if (isSlow[Link.type(key)] && (at == later || links[later].indexOf(key) < 0 || !lasts.test(key))) {
                    wanting[links[at].fromPort(link)]++;
                    wanting[links[at].toPort(link)]++;
                }
            }
        }
        IntStream.range(0, wanting.length)
                .filter(port -> wanting[port] > network.terminalsAt(port))
                .forEach(isShort::set);
    }
}
