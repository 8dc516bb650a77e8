package org.crosslink.internal.rules;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/** A plan for real terminals, in exact time. It is legal after every change, since it takes of a wish only what fits. */
public final class Timetable {
    /** At each end, a wish that names no terminals tries so many of them. */
    private static final int MOST_TERMINALS_TRIED = 4;

    private final Aiming aiming;
    private final Turns turns;
    private final Inheritance inheritance;
    private final Ports ports;
    private final Timeline timeline;
    private final Grain grain;
    private final Predicate<Contact> isLongEnough;
    private final Lane[] byPort;
    private final Map<Integer, Lane> byPair = new HashMap<>();

    /** Starts without contacts. */
    public Timetable(Scenario scenario, Grain grain, Predicate<Contact> isLongEnough) {
        this.grain = grain;
        this.isLongEnough = isLongEnough;
        aiming = new Aiming(scenario);
        turns = aiming.turns;
        inheritance = new Inheritance(scenario, turns);
        ports = new Ports(scenario);
        timeline = scenario.timeline();
        byPort = Stream.generate(Lane::new).limit(ports.count()).toArray(Lane[]::new);
    }

    public Plan plan() {
        return new Plan(byPair.values().stream()
                .flatMap(lane -> lane.contacts().stream())
                .toList());
    }

    /** Adds as much of each wish as fits, in the order of their starts. Those with the least choice of terminals go first. */
    public void fit(List<Contact> wishes) {
        Map<Contact, Integer> choices = new HashMap<>();
        wishes.stream()
                .filter(wish -> !wish.namesTerminals())
                .forEach(wish -> choices.put(
                        wish,
                        Long.bitCount(following(wish, wish.from(), wish.startMillis()))
                                * Long.bitCount(following(wish, wish.to(), wish.startMillis()))));
        wishes.stream()
                .sorted(Comparator.comparingLong(Contact::startMillis)
                        .thenComparingInt(wish -> choices.getOrDefault(wish, 0)))
                .forEach(this::fit);
    }

    private void fit(Contact wish) {
        for (long from = wish.startMillis(); from < wish.endMillis(); ) {
            Contact rest = wish.duringMillis(from, wish.endMillis());
            Contact piece = wish.namesTerminals() ? firstPiece(rest) : longestPiece(rest);
            if (piece != null && isLongEnough.test(piece)) {
                add(piece);
            }
            from = piece != null ? piece.endMillis() : wish.namesTerminals() ? wish.endMillis() : endOfStep(from);
        }
    }

    private long endOfStep(long millis) {
        return (millis / timeline.stepMillis() + 1) * timeline.stepMillis();
    }

    private long following(Contact wish, int node, long millis) {
        return aiming.following(node, wish.otherEnd(node), wish.type(), millis, endOfStep(millis));
    }

    /** On any two terminals that see each other at the start. */
    private @Nullable Contact longestPiece(Contact wish) {
        Contact longest = null;
        int[] atTo = terminalsToTry(wish, wish.to());
        for (int fromTerminal : terminalsToTry(wish, wish.from())) {
            for (int toTerminal : atTo) {
                Contact named = wish.withTerminals(fromTerminal, toTerminal);
                Contact piece = firstPiece(named.duringMillis(
                        wish.startMillis(), aiming.heldToward(named, wish.startMillis(), wish.endMillis(), grain)));
                if (piece != null && (longest == null || length(piece) > length(longest))) {
                    longest = piece;
                }
            }
        }
        return longest;
    }

    private static long length(Contact contact) {
        return contact.endMillis() - contact.startMillis();
    }

    /** Those that have been free for longest. */
    private int[] terminalsToTry(Contact wish, int node) {
        return BitSet.valueOf(new long[] {following(wish, node, wish.startMillis())}).stream()
                .boxed()
                .sorted(Comparator.comparingLong(
                        terminal -> busyUntil(byPort[ports.of(node, wish.type(), terminal)], wish.startMillis())))
                .limit(MOST_TERMINALS_TRIED)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private @Nullable Contact firstPiece(Contact wish) {
        for (long start = wish.startMillis(); start < wish.endMillis(); ) {
            long busyUntil = busyUntil(wish, start);
            long limit = Math.min(wish.endMillis(), nextStart(wish, start));
            long end = busyUntil > start || !canStart(wish.duringMillis(start, limit))
                    ? start
                    : aiming.heldToward(wish, start, limit, grain);
            if (end == start) {
                long promised = inheritance.promisedMillis(wish);
                start = Math.max(
                        busyUntil, promised > start ? Math.min(promised, grain.after(start)) : grain.after(start));
                continue;
            }
            long seenUntil = end;
            while (end > start && !canEnd(wish.duringMillis(start, end))) {
                end = grain.before(end);
            }
            if (end > start) {
                return wish.duringMillis(start, end);
            }
            start = seenUntil;
        }
        return null;
    }

    /** Starts each contact as early as it can, and then ends it as late. Two that only a needless break parts become one. */
    public void stretch() {
        for (Contact contact : plan().contacts()) {
            remove(contact);
            add(startedEarly(contact));
        }
        for (Contact contact : plan().contacts()) {
            if (contact.equals(lanes(contact).get(0).from(contact.startMillis()))) {
                remove(contact);
                add(endedLate(contact));
            }
        }
    }

    private Contact startedEarly(Contact contact) {
        long start = contact.startMillis();
        long seenSince = aiming.heldToward(contact, start, Math.min(start, busyUntil(contact, start)), grain);
        LongPredicate isGood = millis -> canStart(contact.duringMillis(millis, contact.endMillis()));
        long promised = inheritance.promisedMillis(contact);
        boolean keepsPromise = seenSince <= promised && promised < start && isGood.test(promised);
        return contact.duringMillis(
                grain.farthest(keepsPromise ? promised : start, seenSince, isGood), contact.endMillis());
    }

    private Contact endedLate(Contact given) {
        Contact contact = given;
        while (true) {
            long end = contact.endMillis();
            long seenUntil = aiming.heldToward(contact, end, nextStart(contact, end), grain);
            Contact next = lanes(contact).get(0).from(end);
            if (next == null || next.startMillis() != seenUntil || !next.isOnSameTerminals(contact)) {
                long start = contact.startMillis();
                return contact.duringMillis(
                        start, grain.farthest(end, seenUntil, millis -> canEnd(given.duringMillis(start, millis))));
            }
            remove(next);
            contact = contact.duringMillis(contact.startMillis(), next.endMillis());
        }
    }

    private boolean canStart(Contact contact) {
        Contact atFrom = byPort[ports.of(contact, contact.from())].before(contact.startMillis());
        Contact atTo = byPort[ports.of(contact, contact.to())].before(contact.startMillis());
        return (atFrom == null && atTo == null && inheritance.promisedMillis(contact) == contact.startMillis())
                || (isReady(contact, contact.from(), atFrom)
                        && isReady(contact, contact.to(), atTo)
                        && aiming.canAcquire(contact));
    }

    private boolean isReady(Contact contact, int node, @Nullable Contact earlier) {
        return turns.isReady(
                contact,
                node,
                earlier == null ? inheritance.rest(ports.of(contact, node)) : turns.after(earlier, node));
    }

    private boolean canEnd(Contact contact) {
        return IntStream.of(contact.from(), contact.to()).allMatch(node -> {
            Contact next = byPort[ports.of(contact, node)].from(contact.startMillis());
            return next == null || isReady(next, node, contact);
        });
    }

    /** When the contacts end that have begun by a time, on a contact's terminals or between its nodes. */
    private long busyUntil(Contact contact, long millis) {
        return lanes(contact).stream()
                .mapToLong(lane -> busyUntil(lane, millis))
                .max()
                .orElse(0);
    }

    private static long busyUntil(Lane lane, long millis) {
        Contact last = lane.before(millis + 1);
        return last == null ? 0 : last.endMillis();
    }

    /** Likewise, when the next one starts; else the end of the horizon. */
    private long nextStart(Contact contact, long millis) {
        long start = 1000 * timeline.horizonSeconds();
        for (Lane lane : lanes(contact)) {
            Contact next = lane.from(millis);
            start = next == null ? start : Math.min(start, next.startMillis());
        }
        return start;
    }

    private List<Lane> lanes(Contact contact) {
        return List.of(
                byPair.computeIfAbsent(Pair.scattered(contact.pair()), pair -> new Lane()),
                byPort[ports.of(contact, contact.from())],
                byPort[ports.of(contact, contact.to())]);
    }

    private void add(Contact contact) {
        lanes(contact).forEach(lane -> lane.add(contact));
    }

    private void remove(Contact contact) {
        lanes(contact).forEach(lane -> lane.remove(contact));
    }
}
