package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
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

    // The temperature, as a share of a typical contact's volume times the mean wait.
    private static final double FIRST_HEAT = 0.05;
    private static final double LAST_HEAT = 0.001;

    // What a Gbit is worth for being delivered, in mean waits. Were it infinite from the start, the end of the horizon,
    // where
    // the volume is decided, would freeze at once.
    private static final double FIRST_VOLUME = 3;
    private static final double LAST_VOLUME = 30;
    private static final double VOLUME_FIRST = 1e4;

    // Tie-breaks, on the same scales. Fairness may cost a contact, but no contact is kept for fairness alone.
    private static final double FAIRNESS = 1e-4;
    private static final double CONTACT = 1e-9;
    private static final double NEEDLESS_CONTACT = 1e-6;

    /** The share of the work that is left for the end, when nothing worse is accepted. */
    private static final double QUENCH = 0.04;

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
        Annealer annealer = whole(prices(FIRST_VOLUME, 0, 0), -1);
        annealer.fill(problem.offers().all.stream()
                .filter(each -> !problem.network().isSatellite(each.to))
                .toList());
        take(annealer);
        return bookings;
    }

    /**
     * Anneals.
     *
     * @param work for each of two threads, as {@link Forwarding#work} counts it
     * @param shareSpent of the time that it has; it cools faster to be done by then
     */
    List<Booking> search(double work, DoubleSupplier shareSpent) {
        fill();
        for (int round = 0;
                round < ROUNDS && !mustStop.getAsBoolean();
                round = Math.max(round + 1, (int) (ROUNDS * shareSpent.getAsDouble()))) {
            double done = round / (ROUNDS - 1.0);
            double temperature = round == 0 ? 0 : contactGbit * waitSeconds * geometric(FIRST_HEAT, LAST_HEAT, done);
            round(
                    round,
                    prices(geometric(FIRST_VOLUME, LAST_VOLUME, done), FAIRNESS, CONTACT),
                    (1 - QUENCH) * work / ROUNDS,
                    temperature);
            Arrays.setAll(
                    surcharge,
                    type -> surcharge[type]
                            * (acquiring[type] >= allowed[type]
                                    ? RAISE
                                    : acquiring[type] > LOWER * allowed[type] ? LOWER : DROP));
            run.progress().report("Annealing", round + 1, ROUNDS);
        }
        Arrays.fill(surcharge, 0);
        round(ROUNDS, prices(VOLUME_FIRST, FAIRNESS, CONTACT), QUENCH * work, 0);
        Annealer pruning = whole(prices(VOLUME_FIRST, 0, NEEDLESS_CONTACT), ROUNDS);
        pruning.prune();
        return pruning.schedule.bookings();
    }

    private static double geometric(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }

    private Prices prices(double volume, double fairness, double contact) {
        double perGbit = volume * waitSeconds;
        double cost = problem.repointing().acquisitionCost() * perGbit;
        return new Prices(
                perGbit,
                fairness * waitSeconds,
                contact * contactGbit * waitSeconds,
                Arrays.stream(surcharge).mapToObj(each -> cost + each).toList());
    }

    private void round(int round, Prices prices, double work, double temperature) {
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

    private Annealer whole(Prices prices, int round) {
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
