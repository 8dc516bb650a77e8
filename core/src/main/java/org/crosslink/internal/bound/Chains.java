package org.crosslink.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.ForcedLoss;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepFigures;
import org.crosslink.internal.objective.latency.StepLinks;
import org.crosslink.internal.rules.Turns;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest chains of configurations through a window of steps, with a free start and a free end.
 *
 * <p>They bound every plan. A contact holds its terminals from a turn before its start. So contacts that are up at instants no
 * more than a turn apart all hold theirs at the earliest: at each port, the links of those instants together are no more than
 * its terminals, where a link counts once only if it can have stayed up. Sample the window evenly. Whatever the first instant,
 * a legal plan gives a chain that keeps this rule, and costs at least the cheapest such chain. The mean over all first instants
 * is the plan's score, and first instants in the same step give the same problem.
 */
final class Chains {
    private static final int PORTS_NAMED = 6;
    /** An instant may take this many times its even share of the work that is left, since most need less. */
    private static final int SPREAD = 3;

    private static final int WORK_PER_LINK = 400;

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

    final Kind kind;
    final Sampling sampling;

    private final Scenario scenario;
    private final Network network;
    private final List<StepFigures> steps;
    /** The types that it counts, and whose terminals need time, one bit each. */
    private final int slowTypes;

    /** Takes the figures of some plan, which only say how far to look. */
    Chains(Scenario scenario, List<StepFigures> steps, Kind kind, boolean isJoined) {
        this.scenario = scenario;
        this.steps = steps;
        this.kind = kind;
        network = scenario.network();
        Turns turns = new Turns(scenario);
        int[] slow = IntStream.range(0, network.types().size())
                .filter(type -> turns.shortestMillis(type) > 0
                        && (kind != Kind.DOWN_LINKS || network.family(type) == Family.DOWN))
                .toArray();
        slowTypes = Arrays.stream(slow).map(type -> 1 << type).sum();
        Sampling apart = Sampling.of(
                scenario.timeline(),
                Arrays.stream(slow).mapToLong(turns::shortestMillis).min().orElse(0));
        sampling = isJoined ? apart.joined() : apart;
    }

    /** The same, where all that counts is how many satellites are lost. */
    Chains counting() {

        List<StepFigures> counted = steps.stream()
                .map(step -> {
                    StepBound bound = step.bound();
                    return new StepFigures(
                            step.mean(),
                            step.ideal(),
                            step.timeAtIdealConnectivity(),
                            step.timeWithRoute(),
                            step.idealHasRoute(),
                            new StepBound(
                                    bound.ideal(),
                                    bound.provedDisconnected(),
                                    false,
                                    bound.fewestDisconnected(),
                                    bound.provedDisconnected()));
                })
                .toList();
        return new Chains(scenario.withWeights(StepOptima.CONNECTIVITY_ONLY), counted, kind, sampling.span() > 1);
    }

    /** What the plan scores above a step's bound. */
    double gap(int step) {
        StepFigures figures = steps.get(step);
        return Math.max(
                0, figures.mean().score(scenario.weights()) - figures.bound().lowerBound());
    }

    /** Whether the plan loses satellites in a step that the step alone would not. */
    boolean losesSatellites(int step) {
        StepFigures figures = steps.get(step);
        return scenario.weights().disconnected() > 0
                && figures.mean().disconnected() > figures.bound().fewestDisconnected() + 1e-9;
    }

    /** A window's bound, for about so much work or less. */
    Result bound(int firstStep, int endStep, long mostWork, NextInstant search, BooleanSupplier mustStop) {
        long firstWork = search.work;
        Walk walk = new Walk(firstStep, endStep, mostWork, search, mustStop);
        double points = 0;
        double lost = 0;
        for (int phase = 0; phase < Math.min(sampling.stepsApart(), endStep - firstStep); phase++) {
            double least = walk.through(phase, null);
            points += least;
            // A lost satellite is appraised at no more than this, and they come whole.
            lost += kind == Kind.WHOLE_SCORE
                    ? 0
                    : Math.ceil(least / scenario.weights().lostSatellite() - 1e-6);
        }
        double seconds = sampling.weightMillis() / 1000.0;
        double surelyLost = steps.subList(firstStep, endStep).stream()
                .mapToDouble(
                        step -> step.bound().provedDisconnected() - step.ideal().disconnected())
                .sum();
        List<Integer> ports = walk.blamed.keySet().stream()
                .sorted(Comparator.<Integer, Integer>comparing(walk.blamed::get)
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
                walk.isExact);
    }

    /** By instant, the keys of the links of the cheapest chain that it finds; none if that is no cheaper than the plan. */
    List<long[]> cheapest(int firstStep, int endStep, long mostWork, NextInstant search, BooleanSupplier mustStop) {
        Walk walk = new Walk(firstStep, endStep, mostWork, search, mustStop);
        List<Histories> kept = new ArrayList<>();
        if (walk.through(0, kept) >= walk.enough(0)) {
            return List.of();
        }
        long[][] keys = new long[kept.size()][];
        for (int instant = keys.length - 1, history = 0;
                instant >= 0;
                history = kept.get(instant--).earlier(history)) {
            int at = instant / sampling.perStep();
            StepLinks links = walk.links[at];
            Moment moment = walk.appraisal(at).moment();
            IntPredicate isShort = walk.shortPorts(at)::get;
            LongStream.Builder up = LongStream.builder();
            for (int link = 0; link < links.size(); link++) {
                int edge = moment.edgeOf(links.key(link));
                if (edge >= 0
                        ? kept.get(instant).has(history, edge)
                        : !isShort.test(links.fromPort(link)) && !isShort.test(links.toPort(link))) {
                    up.add(links.key(link));
                }
            }
            keys[instant] = up.build().toArray();
        }
        return List.of(keys);
    }

    /** One search of one window. Its steps are numbered from 0. */
    private final class Walk {
        private final int firstStep;
        private final StepLinks[] links;
        private final NextInstant search;
        private final BooleanSupplier mustStop;
        private final long workLimit;
        private final Map<Integer, Integer> blamed = new HashMap<>();
        private int instantsLeft;
        private boolean isExact = true;

        Walk(int firstStep, int endStep, long mostWork, NextInstant search, BooleanSupplier mustStop) {
            this.firstStep = firstStep;
            this.search = search;
            this.mustStop = mustStop;
            links = IntStream.range(firstStep, endStep)
                    .mapToObj(step -> new StepLinks(scenario, step))
                    .toArray(StepLinks[]::new);
            search.work += (long) WORK_PER_LINK
                    * Arrays.stream(links).mapToInt(StepLinks::size).sum();
            workLimit = search.work + mostWork;
            instantsLeft = links.length * sampling.perStep();
        }

        /** What the plan costs on a chain, and so more than any history that matters. */
        double enough(int phase) {
            double gap = IntStream.iterate(phase, at -> at < links.length, at -> at + sampling.stepsApart())
                    .mapToDouble(at -> gap(firstStep + at))
                    .sum();
            return gap * (double) scenario.timeline().stepMillis() / (double) sampling.weightMillis();
        }

        /**
         * The least cost of the chain that starts in a step.
         *
         * @param kept null for a bound. Else it gets each instant's histories, and what is not told apart is dropped
         */
        double through(int phase, @Nullable List<Histories> kept) {
            double enough = enough(phase);
            Histories histories = Histories.free(0);
            Moment older = null;
            for (int at = phase; at < links.length && histories.cost(0) < enough; at += sampling.stepsApart()) {
                Appraisal appraisal = appraisal(at);
                for (int instant = 0; instant < sampling.perStep(); instant++) {
                    boolean isEnd = instant + 1 == sampling.perStep() && at + sampling.stepsApart() >= links.length;
                    boolean isLast = isEnd || (sampling.isBroken() && instant == 0);
                    Room room = new Room(
                            appraisal.moment(),
                            histories,
                            instant == 0 ? seen(at - sampling.reach() + 1, at) : link -> true);
                    long share = mustStop.getAsBoolean()
                            ? 0
                            : SPREAD * Math.max(0, workLimit - search.work) / (SPREAD - 1 + instantsLeft--);
                    double before = histories.cost(0);
                    histories = search.search(
                            new NextInstant.Task(appraisal, histories, room, older, enough, isLast), share);
                    isExact &= isLast
                            ? histories.size() > 0 || search.lowestOpenKey() >= enough
                            : search.lowestOpenKey() >= enough;
                    histories.addFree(kept == null ? Math.min(enough, search.lowestOpenKey()) : enough);
                    if (histories.cost(0) > before) {
                        room.blame(blamed);
                    }
                    if (kept != null) {
                        kept.add(histories);
                    }
                    histories = isLast ? Histories.free(histories.cost(0)) : histories;
                }
                older = sampling.span() > 1 ? appraisal.moment() : null;
            }
            return histories.cost(0);
        }

        /** Whether a link is in sight in all of some steps. */
        private LongPredicate seen(int first, int end) {
            return link -> IntStream.range(Math.max(0, first), end).allMatch(at -> links[at].indexOf(link) >= 0);
        }

        Appraisal appraisal(int at) {
            StepBound bound = steps.get(firstStep + at).bound();
            IntPredicate isShort = shortPorts(at)::get;
            return kind == Kind.WHOLE_SCORE
                    ? new WholeScore(scenario, links[at], bound, isShort)
                    : new LostSatellites(scenario, links[at], bound, isShort);
        }

        /** Those at which the links of some turn that holds a step's instants are more than the terminals. */
        BitSet shortPorts(int at) {
            BitSet isShort = new BitSet();
            int apart = sampling.stepsApart();
            for (int first = at - sampling.reach(); first <= at; first += apart) {
                int[] wanting = new int[network.ports()];
                for (int each = first; each <= first + sampling.reach() && each < links.length; each += apart) {
                    LongPredicate goesOn = each == first || each < apart ? link -> false : seen(each - apart, each);
                    for (int link = 0; each >= 0 && link < links[each].size(); link++) {
                        long key = links[each].key(link);
                        if ((slowTypes >> Link.type(key) & 1) != 0 && !goesOn.test(key)) {
                            wanting[links[each].fromPort(link)]++;
                            wanting[links[each].toPort(link)]++;
                        }
                    }
                }
                IntStream.range(0, wanting.length)
                        .filter(port -> wanting[port] > network.terminalsAt(port))
                        .forEach(isShort::set);
            }
            return isShort;
        }
    }
}
