package org.crosslink.internal.search.delivery;

import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.run.Rng;
import org.jspecify.annotations.Nullable;

/** Turns an opportunity and a time into a booking that could be tried: it chooses the terminals, and the throttle. */
final class Wishes {
    /** How often it takes any terminal, rather than the least busy. */
    private static final double ANY_TERMINAL = 0.15;

    private final DeliveryProblem problem;
    private final Openings openings;
    private final Schedule schedule;
    private final Rng rng;
    private final long stepMillis;

    Wishes(DeliveryProblem problem, Schedule schedule, Rng rng) {
        this.problem = problem;
        this.schedule = schedule;
        this.rng = rng;
        openings = problem.openings();
        stepMillis = problem.scenario().timeline().stepMillis();
    }

    /** The step of an opportunity that is nearest to a time. */
    int step(Opportunity opportunity, long millis) {
        return (int) Math.max(opportunity.firstStep, Math.min(opportunity.endStep() - 1, millis / stepMillis));
    }

    /** Null if no two terminals follow each other at the middle of the interval. */
    @Nullable
    Booking of(Opportunity opportunity, int sender, long startMillis, long endMillis) {
        int step = step(opportunity, (startMillis + endMillis) / 2);
        int atFrom = terminal(opportunity, opportunity.from, step, startMillis, endMillis);
        int atTo = terminal(opportunity, opportunity.to, step, startMillis, endMillis);
        if (atFrom == Network.NONE || atTo == Network.NONE) {
            return null;
        }
        Booking wish = new Booking(openings.seat(opportunity, atFrom, atTo, step), 0, 0, sender)
                .during(startMillis, endMillis);
        return problem.network().isSatellite(opportunity.to) ? throttled(wish, opportunity.gbps(step)) : wish;
    }

    private int terminal(Opportunity opportunity, int node, int step, long startMillis, long endMillis) {
        int[] terminals = openings.terminals(node, opportunity.type);
        if (terminals.length == 1) {
            return terminals[0];
        }
        boolean takesAny = rng.nextDouble() < ANY_TERMINAL;
        long turn = problem.spacing().shortestMillis(opportunity.type);
        int first = rng.nextInt(terminals.length);
        int best = Network.NONE;
        long leastBusy = Long.MAX_VALUE;
        for (int i = 0; i < terminals.length && leastBusy > 0; i++) {
            int terminal = terminals[(first + i) % terminals.length];
            if (openings.follows(opportunity, node, terminal, step)) {
                long busy = takesAny
                        ? 0
                        : schedule.diaries(node)[terminal].busyMillis(startMillis - turn, endMillis + turn);
                best = busy < leastBusy ? terminal : best;
                leastBusy = Math.min(leastBusy, busy);
            }
        }
        return best;
    }

    /** To what the receiver could store and send on, if the link is faster than that. */
    private Booking throttled(Booking wish, double linkGbps) {
        int receiver = wish.receiver();
        double gbps =
                problem.scenario().data().store(receiver).storageGbit() * 1000 / (double) Math.max(1, wish.millis());
        if (gbps >= linkGbps) {
            return wish;
        }
        long middle = (wish.startMillis() + wish.endMillis()) / 2;
        for (Diary diary : schedule.diaries(receiver)) {
            Booking onward = diary.find(diary.after(middle));
            if (onward != null && onward.sender() == receiver && onward.startMillis() <= middle) {
                gbps += Math.min(onward.mostGbps(), onward.opportunity().gbps(step(onward.opportunity(), middle)));
            }
        }
        return gbps > 0 && gbps < linkGbps ? wish.sentBy(wish.sender(), gbps) : wish;
    }
}
