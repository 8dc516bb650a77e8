package org.crosslink.internal.search.delivery;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.run.Rng;

/** One thread's annealing of the bookings in a span of time. */
final class Annealer {
    /** Drawing up a move takes about as long as running so many cells. */
    private static final int WORK_PER_MOVE = 6;
    /** Between two looks at the clock. */
    private static final int MOVES_PER_LOOK = 256;

    final Schedule schedule;
    final Forwarding forwarding;
    /** How its own moves have done. */
    final Odds record = new Odds();

    private final DeliveryProblem problem;
    private final Rng rng;
    private final DeliveryPrices prices;
    private final double[] perAcquisition;
    /** By type. */
    private final double[] mostAcquiring;

    private double worth;

    Annealer(
            DeliveryProblem problem,
            Schedule schedule,
            long epochMillis,
            DeliveryPrices prices,
            double[] mostAcquiring,
            Rng rng) {
        this.schedule = schedule;
        this.prices = prices;
        this.mostAcquiring = mostAcquiring;
        this.rng = rng;
        perAcquisition = prices.perAcquisition().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        forwarding = new Forwarding(problem, schedule, epochMillis);
        this.problem = problem;
        worth = worth();
    }

    double worth() {
        double sum = prices.perGbit() * forwarding.deliveredGbit
                + forwarding.savedGbitSeconds
                - prices.perUnfairGbit() * forwarding.unfairnessGbit
                - prices.perContact() * schedule.size();
        for (int type = 0; type < perAcquisition.length; type++) {
            sum -= perAcquisition[type] * schedule.acquiring[type];
        }
        return sum;
    }

    /** Makes moves at one temperature, until so much work is done or it is told to stop. */
    void run(double work, double temperature, Odds odds, BooleanSupplier mustStop) {
        Proposals proposals = new Proposals(problem, schedule, forwarding, rng);
        MoveKind[] deck = odds.deck(proposals.hasCrossLinks());
        long firstWork = forwarding.work;
        for (long move = 1; move % MOVES_PER_LOOK != 0 || !mustStop.getAsBoolean(); move++) {
            double done = (double) (forwarding.work - firstWork + WORK_PER_MOVE * move) / work;
            if (done >= 1) {
                return;
            }
            MoveKind kind = deck[rng.nextInt(deck.length)];
            double worthBefore = worth;
            long workBefore = forwarding.work;
            settle(proposals.propose(kind, done), temperature);
            record.note(kind, worth > worthBefore + temperature, WORK_PER_MOVE + forwarding.work - workBefore);
        }
    }

    /** Tries each opportunity on the terminals that are free. A link to a station is taken even if it has nothing to carry yet. */
    void fill(List<Opportunity> opportunities) {
        Proposals proposals = new Proposals(problem, schedule, forwarding, rng);
        opportunities.forEach(each -> settle(proposals.fill(each), 0));
    }

    /** Takes out each booking that earns less than it costs. */
    void prune() {
        // One that goes may leave another with nothing to carry.
        for (int before = -1; before != schedule.size(); ) {
            before = schedule.size();
            schedule.bookings().forEach(booking -> settle(schedule.remove(booking), 0));
        }
    }

    /** Ends each contact with a station as soon as it has no more to carry. */
    void trim() {
        double least = worth - 1e-12 * Math.abs(worth);
        for (Booking whole : schedule.bookings()) {
            Booking booking = whole;
            long cut = problem.network().isSatellite(whole.to()) ? 0 : problem.spacing().grainMillis;
            // The cut doubles until it first costs something, and then halves.
            for (boolean grows = true; cut >= problem.spacing().grainMillis; cut = grows ? 2 * cut : cut / 2) {
                Booking shorter = booking.during(booking.startMillis(), booking.endMillis() - cut);
                boolean isMade = schedule.remove(booking) && schedule.force(shorter) && schedule.contains(shorter);
                if (isMade && forwarding.update() && worth() >= least) {
                    booking = shorter;
                    schedule.keep();
                } else {
                    grows = false;
                    if (isMade) {
                        forwarding.undo();
                    }
                    schedule.undo();
                }
            }
        }
    }

    /** Keeps or undoes the schedule's latest changes, by Metropolis's rule. */
    private void settle(boolean isMade, double temperature) {
        if (!isMade || (schedule.added.isEmpty() && schedule.removed.isEmpty()) || exceedsCap()) {
            schedule.undo();
        } else if (forwarding.update() && accepts(worth() - worth, temperature)) {
            worth = worth();

            schedule.keep();
        } else {
            forwarding.undo();
            schedule.undo();
        }
    }

    private boolean accepts(double gain, double temperature) {
        return gain >= 0 || (gain > -20 * temperature && rng.nextDouble() < StrictMath.exp(gain / temperature));
    }

    private boolean exceedsCap() {
        for (int type = 0; type < mostAcquiring.length; type++) {
            if (schedule.acquiring[type] > mostAcquiring[type]) {
                return true;
            }
        }
        return false;
    }
}
