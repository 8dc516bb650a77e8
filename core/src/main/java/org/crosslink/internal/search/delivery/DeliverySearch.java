package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.run.Rng;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.kernel.Repointing;

/**
 * Cools a schedule in rounds. Where it has many bookings, most rounds cut the horizon into spans that are annealed side by
 * side, each against the others as they were. The spans do not depend on the number of threads.
 */
final class DeliverySearch {
    private static final int ROUNDS = 80;

    // Temperatures, as shares of a typical contact's volume times the mean wait. The melt frees the choices that
    // decide the volume, and they have set again by the third. Waiting alone needs no more than the second.
    private static final double MELTING_HEAT = 3;
    private static final double FIRST_HEAT = 0.1;
    private static final double SETTING_HEAT = 0.02;
    private static final double LAST_HEAT = 0.001;

    // What a Gbit is worth for being delivered, in mean waits: at first, once the volume is settled, and in the end.
    // Were it infinite from the start, no move could get past another.
    private static final double VOLUME = 12;
    private static final double SETTLED_VOLUME = 40;
    private static final double VOLUME_FIRST = 1e4;

    // Data that is not lost waits for a later pass, so the volume is decided within some mean waits of the horizon.
    // That tail has deep local optima, and is melted again a few times. It gets up to this share of the work.
    private static final double TAIL_WAITS = 8;
    private static final int TAIL_MELTS = 2;
    private static final double TAIL_WORK = 0.55;
    private static final int TAIL_STAGES = 20;
    /** With a longer tail, as a share of the horizon, all of it starts from the melt. */
    private static final double MOST_TAIL = 0.65;

    // Tie-breaks, on the same scales. Fairness may cost a contact, but no contact is kept for fairness alone.
    private static final double FAIRNESS = 1e-4;
    private static final double CONTACT = 1e-9;
    private static final double NEEDLESS_CONTACT = 1e-6;

    /** The share of the work that is left for the end, when nothing worse is accepted. */
    private static final double QUENCH = 0.05;

    private static final int SPANS = 4;
    private static final int FEWEST_BOOKINGS_SPLIT = 300;
    /** Bookings that cross from one span to the next cannot move, so every so many rounds there is one span. */
    private static final int ROUNDS_PER_WHOLE = 16;

    /** For each cell of {@link Forwarding}. With more they take longer to run, and with fewer a change passes through more. */
    private static final double BOOKINGS_PER_CELL = 1.5;

    // What a surcharge is multiplied by after a round: with its cap spent, nearly spent, and far from it.
    private static final double RAISE = 1.25;
    private static final double LOWER = 0.9;
    private static final double DROP = 0.6;

    private final DeliveryProblem problem;
    private final Run run;
    private final BooleanSupplier mustStop;
    private final Odds odds = new Odds();
    // By type: the bookings that may acquire, and a price that keeps those for the ones that earn most.
    private final double[] allowed;
    private final double[] surcharge;

    private List<Booking> bookings;
    private int[] acquiring;
    // The scales, which fall as the schedule gets better.
    private double waitSeconds;
    private double contactGbit;

    DeliverySearch(DeliveryProblem problem, List<Booking> pinned, Run run, BooleanSupplier mustStop) {
        this.problem = problem;
        this.run = run;
        this.mustStop = mustStop;
        bookings = pinned;
        acquiring = new Schedule(problem, pinned, 0, 0).acquiring;
        allowed = IntStream.range(0, acquiring.length)
                .mapToDouble(type -> Math.max(acquiring[type], Repointing.contactsAllowed(problem.scenario(), type)))
                .toArray();
        waitSeconds = problem.horizonMillis() / 2000.0;
        contactGbit = problem.offeredGbit() / problem.network().satellites();
        surcharge = Arrays.stream(allowed)
                .map(most -> Double.isFinite(most) ? waitSeconds * problem.offeredGbit() / (1 + most) : 0)
                .toArray();
    }

    /** Gives every pass over a station the time that its terminals have free, in order. */
    List<Booking> fill() {
        return fill(VOLUME);
    }

    private List<Booking> fill(double volume) {
        Annealer annealer = whole(prices(volume, 0, 0), -1);
        annealer.fill(problem.openings().all.stream()
                .filter(each -> !problem.network().isSatellite(each.to))
                .toList());
        take(annealer);
        return bookings;
    }

    /**
     * Anneals.
     *
     * @param work for each of two threads, as {@link Forwarding#work} counts it
     * @param isLate whether the time for a share of the work is over. Rounds are then left out, so that it still cools in time
     */
    List<Booking> search(double work, DoublePredicate isLate) {
        fill();
        round(0, prices(VOLUME, FAIRNESS, CONTACT), work / ROUNDS, 0);
        List<Booking> unheated = bookings;
        boolean isAllTail = tailShare() > MOST_TAIL || bookings.size() < FEWEST_BOOKINGS_SPLIT;
        double tailWork = isAllTail ? 0 : Math.min(TAIL_WORK, 2 * tailShare());
        boolean isVolumeSettled = false;
        int roundsMade = 1;
        for (int round = 1; round < ROUNDS && !mustStop.getAsBoolean(); round++) {
            if (isLate.test((1 - QUENCH - tailWork) * (round + 1) / ROUNDS + (isVolumeSettled ? tailWork : 0))) {
                continue;
            }
            double pace = (double) roundsMade++ / round;
            double heat = geometric(isAllTail ? MELTING_HEAT : FIRST_HEAT, LAST_HEAT, round / (ROUNDS - 1.0));
            if (heat < SETTING_HEAT && !isVolumeSettled) {
                for (int melt = 0; melt < TAIL_MELTS && !isAllTail; melt++) {
                    meltTail(Rng.derive(run.seed(), 2L * ROUNDS + melt), pace * tailWork * work / TAIL_MELTS);
                }
                isVolumeSettled = true;
            }
            DeliveryPrices prices = prices(isVolumeSettled ? SETTLED_VOLUME : VOLUME, FAIRNESS, CONTACT);
            round(round, prices, (1 - QUENCH - tailWork) * work / ROUNDS, heat * contactGbit * waitSeconds);
            Arrays.setAll(
                    surcharge,
                    type -> surcharge[type]
                            * (acquiring[type] >= allowed[type]
                                    ? RAISE
                                    : acquiring[type] > LOWER * allowed[type] ? LOWER : DROP));
            run.progress().report("Annealing", round + 1, ROUNDS);
        }
        Arrays.fill(surcharge, 0);
        if (mustStop.getAsBoolean()) {
            // It may have been stopped while it was hot.
            Annealer latest = whole(prices(VOLUME_FIRST, 0, 0), ROUNDS);
            bookings = unheated;
            take(Collections.max(
                    List.of(latest, whole(prices(VOLUME_FIRST, 0, 0), ROUNDS)),
                    Comparator.comparingDouble(Annealer::worth)));
        }
        // More volume often takes a pass that has had nothing to carry, so those are booked, and are free at first.
        fill(VOLUME_FIRST);
        round(ROUNDS, prices(VOLUME_FIRST, FAIRNESS, 0), QUENCH * work / 2, 0);
        round(ROUNDS + 1, prices(VOLUME_FIRST, FAIRNESS, CONTACT), QUENCH * work / 2, 0);
        Annealer pruning = whole(prices(VOLUME_FIRST, 0, NEEDLESS_CONTACT), ROUNDS);
        pruning.prune();
        bookings = pruning.schedule.bookings();
        return bookings;
    }

    /** The bookings that it has found, without the time at their ends in which they carry nothing. */
    List<Booking> trimmed() {
        Annealer annealer = whole(prices(VOLUME, 0, 0), ROUNDS);
        annealer.trim();
        return annealer.schedule.bookings();
    }

    private static double geometric(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }

    private DeliveryPrices prices(double volume, double fairness, double contact) {
        double perGbit = volume * waitSeconds;
        double cost = problem.repointing().acquisitionCost() * perGbit;
        return new DeliveryPrices(
                perGbit,
                fairness * waitSeconds,
                contact * contactGbit * waitSeconds,
                Arrays.stream(surcharge).mapToObj(each -> cost + each).toList());
    }

    private double tailShare() {
        return 1000 * TAIL_WAITS * waitSeconds / (double) problem.horizonMillis();
    }

    /** Anneals the tail twice from the melt, and keeps the best of three. */
    private void meltTail(long seed, double work) {
        DeliveryPrices prices = prices(VOLUME, FAIRNESS, CONTACT);
        long epochMillis = epochMillis();
        Annealer[] rivals = {whole(prices, 0), whole(prices, 0), whole(prices, 0)};
        run.team().forEach(2, (index, member) -> {
            Rng rng = new Rng(Rng.derive(seed, index));
            long startMillis =
                    (long) ((double) problem.horizonMillis() * (1 - tailShare() * (0.8 + 0.4 * rng.nextDouble())));
            rivals[index] = new Annealer(
                    problem,
                    new Schedule(problem, bookings, startMillis, problem.horizonMillis()),
                    epochMillis,
                    prices,
                    allowed,
                    rng);
            for (int stage = 0; stage < TAIL_STAGES; stage++) {
                double heat = geometric(MELTING_HEAT, SETTING_HEAT, stage / (TAIL_STAGES - 1.0));
                rivals[index].run(work / TAIL_STAGES, heat * contactGbit * waitSeconds, odds, mustStop);
            }
        });
        take(Collections.max(
                List.of(rivals),
                Comparator.comparingDouble(
                        each -> SETTLED_VOLUME * waitSeconds * each.forwarding.deliveredGbit + each.worth())));
    }

    private void round(int round, DeliveryPrices prices, double work, double temperature) {
        if (round % ROUNDS_PER_WHOLE == 0 || bookings.size() < FEWEST_BOOKINGS_SPLIT) {
            Annealer annealer = whole(prices, round);
            annealer.run(work, temperature, odds, mustStop);
            odds.learnFrom(List.of(annealer.record));
            take(annealer);
            return;
        }
        long seed = Rng.derive(run.seed(), round);
        double shift = new Rng(seed).nextDouble() - 0.5;
        IntToLongFunction cut = span -> span == SPANS
                ? problem.horizonMillis()
                : span == 0 ? 0 : (long) ((double) problem.horizonMillis() * (span + shift / 2) / SPANS);
        long epochMillis = epochMillis();
        Annealer[] parts = new Annealer[SPANS];
        run.team().forEach(SPANS, (span, member) -> {
            // The margin keeps the bookings of two spans apart by any turn.
            Schedule schedule = new Schedule(
                    problem,
                    bookings,
                    cut.applyAsLong(span) + (span == 0 ? 0 : problem.spacing().widestMillis),
                    cut.applyAsLong(span + 1));
            double[] most = IntStream.range(0, allowed.length)
                    .mapToDouble(type -> acquiring[type]
                            + Math.floor((allowed[type] - acquiring[type] + (span + round) % SPANS) / SPANS))
                    .toArray();
            parts[span] = new Annealer(problem, schedule, epochMillis, prices, most, new Rng(Rng.derive(seed, span)));
            parts[span].run(2 * work / SPANS, temperature, odds, mustStop);
        });
        odds.learnFrom(Arrays.stream(parts).map(part -> part.record).toList());
        bookings = Stream.concat(
                        bookings.stream()
                                .filter(each -> Arrays.stream(parts).noneMatch(part -> part.schedule.isInSpan(each))),
                        Arrays.stream(parts)
                                .flatMap(part ->
                                        part.schedule.bookings().stream().filter(part.schedule::isInSpan)))
                .sorted(Comparator.comparingLong(Booking::startMillis))
                .toList();
        acquiring = new Schedule(problem, bookings, 0, 0).acquiring;
        rescale(parts[round % SPANS].forwarding);
    }

    private Annealer whole(DeliveryPrices prices, int round) {
        return new Annealer(
                problem,
                new Schedule(problem, bookings, 0, problem.horizonMillis()),
                epochMillis(),
                prices,
                allowed,
                new Rng(Rng.derive(run.seed(), round)));
    }

    private long epochMillis() {
        Timeline timeline = problem.scenario().timeline();
        double pieces = 0;
        for (Booking each : bookings) {
            double changesOfRate =
                    each.opportunity().isSteady() ? 0 : (double) each.millis() / (double) timeline.stepMillis();
            pieces += (problem.network().isSatellite(each.to()) ? 2 : 1) * (1 + changesOfRate / 2);
        }
        double epochs = Math.max(1, pieces / problem.network().satellites() / BOOKINGS_PER_CELL);
        return timeline.stepMillis() * (long) Math.ceil(timeline.steps() / epochs);
    }

    private void take(Annealer annealer) {
        bookings = annealer.schedule.bookings();
        acquiring = annealer.schedule.acquiring;
        rescale(annealer.forwarding);
    }

    private void rescale(Forwarding forwarding) {
        long down = bookings.stream()
                .filter(each -> !problem.network().isSatellite(each.to()))
                .count();
        if (forwarding.deliveredGbit > 0 && down > 0) {
            contactGbit = Math.min(contactGbit, forwarding.deliveredGbit / (double) down);
            waitSeconds = Math.min(
                    waitSeconds, Math.max(problem.scenario().timeline().stepSeconds(), meanWaitSeconds(forwarding)));
        }
    }

    private double meanWaitSeconds(Forwarding forwarding) {
        double horizon = problem.horizonMillis() / 1000.0;
        double ifNothingArrives = IntStream.range(0, problem.network().satellites())
                .mapToDouble(
                        each -> horizon * problem.scenario().data().store(each).offeredGbit(horizon / 2))
                .sum();
        return (ifNothingArrives - forwarding.savedGbitSeconds) / problem.offeredGbit();
    }
}
