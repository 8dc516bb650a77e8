package org.crosslink.internal.search.delivery;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.objective.delivery.Opportunity;
import org.crosslink.internal.run.Rng;
import org.jspecify.annotations.Nullable;

/** The moves of the delivery search. Each edits the schedule at random, and says whether it could. */
final class Proposals {
    private static final int LONGEST_CHAIN = 4;
    private static final int LONGEST_RIPPLE = 6;
    private static final int NEIGHBOURS_TRIED = 4;
    private static final double BOOKINGS_IN_FOCUS = 300;

    private final DeliveryProblem problem;
    private final Network network;
    private final Openings openings;
    private final Spacing spacing;
    private final Schedule schedule;
    private final Forwarding forwarding;
    private final Wishes wishes;
    private final Rng rng;
    private final long stepMillis;

    // Those that touch the span.
    private final List<Opportunity> down = new ArrayList<>();
    private final List<Opportunity> cross = new ArrayList<>();
    /** The bookings that the span had at first, in order. Moves start from what is now in their places. */
    private final List<Booking> anchors;
    /** How far through the span the moves are, from 0 to 1. */
    private double focus;

    Proposals(DeliveryProblem problem, Schedule schedule, Forwarding forwarding, Rng rng) {
        this.problem = problem;
        this.schedule = schedule;
        this.forwarding = forwarding;
        this.rng = rng;
        network = problem.network();
        openings = problem.openings();
        spacing = problem.spacing();
        wishes = new Wishes(problem, schedule, rng);
        stepMillis = problem.scenario().timeline().stepMillis();
        for (Opportunity each : openings.all) {
            if (each.firstStep * stepMillis < schedule.spanEndMillis()
                    && each.endStep() * stepMillis > schedule.spanStartMillis()) {
                (network.isSatellite(each.to) ? cross : down).add(each);
            }
        }
        anchors = schedule.bookings().stream().filter(schedule::isInSpan).toList();
    }

    boolean hasCrossLinks() {
        return !cross.isEmpty();
    }

    /** Draws up a move near a share of the way through the span. */
    boolean propose(MoveKind kind, double shareOfSpan) {
        focus = shareOfSpan;
        if (kind == MoveKind.INSERT_DOWN || kind == MoveKind.INSERT_CROSS) {
            return regrown(insert(kind == MoveKind.INSERT_DOWN ? down : cross));
        }
        if (kind == MoveKind.SHORTCUT) {
            return regrown(shortcut());
        }
        Booking booking = anyBooking();
        if (booking == null) {
            return false;
        }
        // As a rule the station's end, where the competition is.
        int node = rng.nextInt(network.isSatellite(booking.to()) ? 2 : 6) == 0 ? booking.from() : booking.to();
        return switch (kind) {
            case RETIME -> retime(booking);
            case RIPPLE -> ripple(booking, node);
            case REMOVE -> regrown(schedule.remove(booking));
            case REPLACE -> regrown(replace(booking, node));
            case REORDER -> regrown(reorder(booking, node));
            case TRADE -> regrown(trade(booking));
            default -> redirect(booking);
        };
    }

    private boolean regrown(boolean isMade) {
        if (isMade && rng.nextInt(4) > 0) {
            schedule.regrow();
        }
        return isMade;
    }

    /** A share of the way through the span. Moves that follow each other stay close, so that what they read is in the cache. */
    private double nearFocus() {
        double share = focus + rng.nextDouble() * Math.min(1, BOOKINGS_IN_FOCUS / Math.max(1, anchors.size()));
        return share >= 1 ? share - 1 : share;
    }

    private @Nullable Booking anyBooking() {
        if (anchors.isEmpty()) {
            return null;
        }
        Booking anchor = anchors.get((int) (nearFocus() * anchors.size()));
        Diary diary = schedule.diary(anchor, rng.nextInt(2) == 0 ? anchor.from() : anchor.to());
        return diary.find(diary.after(between(anchor.startMillis() - spacing.widestMillis, anchor.endMillis())));
    }

    private long between(long fromMillis, long toMillis) {
        return fromMillis + (long) (rng.nextDouble() * (double) (toMillis - fromMillis));
    }

    /** A time on the grain, up to a limit, of any order of magnitude. */
    private long anyLength(long mostMillis) {
        double share = rng.nextDouble();
        return spacing.ceiling(1 + (long) (share * share * share * (double) mostMillis));
    }

    /** A new contact, and at times others that take its data on. */
    private boolean insert(List<Opportunity> among) {
        if (among.isEmpty()) {
            return false;
        }
        Opportunity opportunity = among.get((int) (nearFocus() * among.size()));
        long millis = between(
                Math.max(schedule.spanStartMillis(), opportunity.firstStep * stepMillis),
                Math.min(schedule.spanEndMillis(), opportunity.endStep() * stepMillis));
        int sender = anySender(opportunity);
        Booking wish = wishAround(opportunity, sender, millis);
        if (wish == null || !book(wish, millis)) {
            return false;
        }
        for (int hop = 1; hop < LONGEST_CHAIN && network.isSatellite(wish.receiver()) && rng.nextInt(4) == 0; hop++) {
            wish = onward(wish);
            if (wish == null || !schedule.force(wish)) {
                return false;
            }
        }
        return true;
    }

    /** Hands a satellite's data to the neighbour from which it would reach a station soonest, if that gains time. */
    private boolean shortcut() {
        int sender = rng.nextInt(network.satellites());
        long millis = schedule.spanStartMillis()
                + (long) (nearFocus() * (double) (schedule.spanEndMillis() - schedule.spanStartMillis()));
        long soonest = arrivalMillis(sender, millis) - spacing.widestMillis;
        Opportunity best = null;
        for (int draw = 0; draw < NEIGHBOURS_TRIED; draw++) {
            Opportunity each = openings.draw(sender, millis, true, rng);
            long arrival = each != null && problem.maySend(sender, each)
                    ? arrivalMillis(each.otherEnd(sender), millis)
                    : soonest;
            best = arrival < soonest ? each : best;
            soonest = Math.min(soonest, arrival);
        }
        if (best == null) {
            return false;
        }
        double emptyingMillis =
                1000 * forwarding.roughlyHeldGbit(sender, millis) / best.gbps(wishes.step(best, millis));
        long length = (long) Math.min(
                (double) (best.steps() * stepMillis),
                (double) spacing.widestMillis * rng.nextDouble() / 2 + emptyingMillis * (0.7 + rng.nextDouble()));
        Booking wish = wishes.of(best, sender, spacing.floor(millis - length), spacing.ceiling(millis));
        return wish != null && (rng.nextInt(5) == 0 ? schedule.fit(wish, millis - length / 2) : schedule.force(wish));
    }

    /** When data that a satellite has at a time would reach a station, if it always took the first link out. */
    private long arrivalMillis(int satellite, long fromMillis) {
        long millis = fromMillis;
        int node = satellite;
        for (int hop = 0; hop < 2 * LONGEST_CHAIN && network.isSatellite(node); hop++) {
            Booking first = null;
            for (Diary diary : schedule.diaries(node)) {
                int at = diary.after(millis);
                while (at < diary.size() && diary.get(at).sender() != node) {
                    at++;
                }
                Booking out = diary.find(at);
                first = out != null
                                && (first == null
                                        || Math.max(millis, out.startMillis()) <= Math.max(millis, first.startMillis()))
                        ? out
                        : first;
            }
            if (first == null) {
                return 2 * problem.horizonMillis();
            }
            millis = Math.max(millis, first.startMillis());
            node = first.receiver();
        }
        return millis;
    }

    private int anySender(Opportunity opportunity) {
        int node = rng.nextInt(2) == 0 ? opportunity.from : opportunity.to;
        return problem.maySend(node, opportunity) ? node : opportunity.otherEnd(node);
    }

    private @Nullable Booking wishAround(Opportunity opportunity, int sender, long millis) {
        long whole = opportunity.steps() * stepMillis;
        double emptyingMillis =
                1000 * forwarding.roughlyHeldGbit(sender, millis) / opportunity.gbps(wishes.step(opportunity, millis));
        long length = switch (rng.nextInt(4)) {
            case 0 -> 2 * whole;
            case 1 -> between(0, whole);
            default -> (long) Math.min(2.0 * (double) whole, emptyingMillis * (0.4 + rng.nextDouble()));
        };
        long start = spacing.floor(millis - length / 2);
        // One that would begin before the link does keeps its length, and comes as early as it can.
        long late =
                Math.max(0, opportunity.firstStep * stepMillis + spacing.shortestMillis(opportunity.type) / 2 - start);
        return wishes.of(opportunity, sender, start, spacing.ceiling(start + late + length + 1));
    }

    private boolean book(Booking wish, long aroundMillis) {
        if (rng.nextInt(3) == 0) {
            return schedule.fit(wish, aroundMillis);
        }
        return schedule.force(
                rng.nextInt(2) == 0 ? wish : inPlaceOfNeighbour(wish, rng.nextInt(2) == 0 ? wish.from() : wish.to()));
    }

    /** Moved to begin or end where the booking does that it would otherwise cut in two. */
    private Booking inPlaceOfNeighbour(Booking wish, int node) {
        Diary diary = schedule.diary(wish, node);
        Booking other = diary.find(diary.after(wish.startMillis()));
        if (other == null || other.startMillis() > wish.endMillis()) {
            return wish;
        }
        long shift = other.endMillis() - wish.endMillis();
        shift = Math.abs(shift) < Math.abs(other.startMillis() - wish.startMillis())
                ? shift
                : other.startMillis() - wish.startMillis();
        return wish.during(wish.startMillis() + shift, wish.endMillis() + shift);
    }

    /** From a booking's receiver: at the same time, or straight after. */
    private @Nullable Booking onward(Booking booking) {
        int relay = booking.receiver();
        boolean isAtOnce = rng.nextInt(2) == 0;
        long start =
                isAtOnce ? booking.startMillis() : booking.endMillis() + spacing.widestMillis - spacing.grainMillis;
        long middle = start + booking.millis() / 2;
        Opportunity next = openings.draw(relay, middle, false, rng);
        next = next == null ? openings.draw(relay, middle, true, rng) : next;
        return next == null || !problem.maySend(relay, next) || next.otherEnd(relay) == booking.sender()
                ? null
                : wishes.of(next, relay, start, start + booking.millis());
    }

    /** Moves one end, or both. A neighbour makes way, and may follow. */
    private boolean retime(Booking booking) {
        long shift = (rng.nextInt(2) == 0 ? 1 : -1) * anyLength(booking.millis() + spacing.widestMillis);
        int ends = rng.nextInt(5);
        Booking moved = booking.during(
                booking.startMillis() + (ends <= 2 ? shift : 0), booking.endMillis() + (ends >= 2 ? shift : 0));
        return !moved.equals(booking) && schedule.remove(booking) && regrown(schedule.force(moved));
    }

    /** Shifts a row of bookings on one terminal, which hands time from the one before them to the one after. */
    private boolean ripple(Booking first, int node) {
        Diary diary = schedule.diary(first, node);
        long shift = (rng.nextInt(2) == 0 ? 1 : -1) * anyLength(first.millis());
        List<Booking> row = new ArrayList<>(List.of(first));
        for (int count = 2 + rng.nextInt(LONGEST_RIPPLE - 1); row.size() < count; ) {
            Booking last = row.get(row.size() - 1);
            Booking next = diary.find(diary.after(last.endMillis()));
            if (next == null || next.startMillis() > last.endMillis() + 2 * spacing.widestMillis) {
                break;
            }
            row.add(next);
        }
        boolean isMade = row.size() > 1 && row.stream().allMatch(schedule::remove);
        for (int i = 0; i < row.size() && isMade; i++) {
            Booking each = row.get(i);
            isMade = schedule.force(each.during(
                    each.startMillis() + (i == 0 ? 0 : shift), each.endMillis() + (i + 1 == row.size() ? 0 : shift)));
        }
        return isMade;
    }

    /** Gives a booking's time at one end, or a part of it, to another link. */
    private boolean replace(Booking booking, int node) {
        long middle = between(booking.startMillis(), booking.endMillis());
        boolean isCross = network.isSatellite(booking.to())
                != (network.isSatellite(node) && !cross.isEmpty() && rng.nextInt(5) == 0);
        Opportunity other = openings.draw(node, middle, isCross, rng);
        if (other == null || !schedule.remove(booking)) {
            return false;
        }
        int sender = booking.sender() == node ? node : other.otherEnd(node);
        int part = rng.nextInt(4);
        long start = part == 0 ? middle : booking.startMillis();
        long end = part == 1 ? middle : booking.endMillis();
        if (part <= 1 && !schedule.force(booking)) {
            return false;
        }
        Booking wish = wishes.of(other, problem.maySend(sender, other) ? sender : other.otherEnd(sender), start, end);
        return wish != null && (rng.nextInt(3) == 0 ? schedule.fit(wish, middle) : schedule.force(wish));
    }

    /** Exchanges a booking with the next on one terminal. */
    private boolean reorder(Booking first, int node) {
        Diary diary = schedule.diary(first, node);
        Booking second = diary.find(diary.after(first.endMillis()));
        if (second == null
                || second.seat().firstMillis() >= first.endMillis()
                || first.seat().lastMillis() <= second.startMillis()) {
            return false;
        }
        long gap = Math.min(second.startMillis() - first.endMillis(), spacing.widestMillis);
        long start = Math.max(first.startMillis(), second.seat().firstMillis());
        return schedule.remove(first)
                && schedule.remove(second)
                && schedule.force(
                        first.during(start + second.millis() + gap, start + second.millis() + gap + first.millis()))
                && schedule.force(second.during(start, start + second.millis()));
    }

    /** Two senders exchange a booking each, which may lie far apart. */
    private boolean trade(Booking one) {
        long middle = between(one.startMillis(), one.endMillis());
        Opportunity there = openings.draw(one.receiver(), middle, network.isSatellite(one.to()), rng);
        int rival = there == null ? one.sender() : there.otherEnd(one.receiver());
        if (there == null || rival == one.sender() || !problem.maySend(rival, there)) {
            return false;
        }
        Diary[] diaries = schedule.diaries(rival);
        Diary diary = diaries[rng.nextInt(diaries.length)];
        Booking other = diary.find(diary.after(middle) + rng.nextInt(4) - 2);
        if (other == null || other.sender() != rival || other.receiver() == one.sender()) {
            return false;
        }
        Opportunity back = openings.find(
                one.sender(), other.receiver(), other.type(), (other.startMillis() + other.endMillis()) / 2);
        return back != null
                && schedule.remove(one)
                && schedule.remove(other)
                && takeOver(there, rival, one)
                && takeOver(back, one.sender(), other);
    }

    private boolean takeOver(Opportunity opportunity, int sender, Booking booking) {
        Booking wish = wishes.of(opportunity, sender, booking.startMillis(), booking.endMillis());
        return wish != null && schedule.force(wish);
    }

    /** Turns a cross link's data round, or changes its throttle. */
    private boolean redirect(Booking booking) {
        Opportunity opportunity = booking.opportunity();
        if (!network.isSatellite(booking.to())) {
            return false;
        }
        if (rng.nextInt(2) == 0) {
            return problem.maySend(booking.receiver(), opportunity)
                    && schedule.redirect(booking, booking.receiver(), Double.POSITIVE_INFINITY);
        }
        double linkGbps = opportunity.gbps(wishes.step(opportunity, booking.startMillis()));
        double emptyingGbps = problem.offeredGbit(booking.sender()) * 1000 / (double) booking.millis();
        double gbps = Math.min(booking.mostGbps(), Double.isFinite(linkGbps) ? linkGbps : emptyingGbps)
                * (0.3 + 1.4 * rng.nextDouble());
        boolean couldOverflow =
                1000 * problem.scenario().data().store(booking.receiver()).storageGbit()
                        < 4 * linkGbps * (double) booking.millis();
        return couldOverflow
                && schedule.redirect(booking, booking.sender(), gbps < linkGbps ? gbps : Double.POSITIVE_INFINITY);
    }

    /** The whole of an opportunity, or as much as its terminals are free for. */
    boolean fill(Opportunity opportunity) {
        long start = opportunity.firstStep * stepMillis;
        long end = opportunity.endStep() * stepMillis;
        Booking wish = wishes.of(opportunity, anySender(opportunity), start, end);
        return wish != null && schedule.fit(wish, between(start, end));
    }
}
