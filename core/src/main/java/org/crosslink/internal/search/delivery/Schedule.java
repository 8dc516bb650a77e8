package org.crosslink.internal.search.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.search.kernel.Repointing;
import org.jspecify.annotations.Nullable;

/**
 * Every terminal's diary, and the edits that moves are made of. One that succeeds leaves the schedule legal; after one that
 * fails, undo. Only bookings that lie within a span of time may come or go.
 */
final class Schedule {
    /** The net changes since the last {@link #keep} or {@link #undo}. */
    final List<Booking> added = new ArrayList<>();

    final List<Booking> removed = new ArrayList<>();
    /** By type, the bookings that cost an acquisition. */
    final int[] acquiring;

    private final Spacing spacing;
    private final Repointing repointing;
    /** By node and terminal. */
    private final Diary[][] diaries;

    private final long[] shortestMillis;
    private final long spanStartMillis;
    private final long spanEndMillis;
    private int size;

    Schedule(DeliveryProblem problem, List<Booking> bookings, long spanStartMillis, long spanEndMillis) {
        this.spanStartMillis = spanStartMillis;
        this.spanEndMillis = spanEndMillis;
        spacing = problem.spacing();
        repointing = problem.repointing();
        Network network = problem.network();
        int types = network.types().size();
        acquiring = new int[types];
        shortestMillis = IntStream.range(0, types)
                .mapToLong(type -> Math.max(1, repointing.minContactMillis(network, type)))
                .toArray();
        diaries = new Diary[network.linkable()][];
        Arrays.setAll(diaries, node -> {
            int last = IntStream.range(0, types)
                    .flatMap(type -> Arrays.stream(problem.openings().terminals(node, type)))
                    .max()
                    .orElse(-1);
            return Stream.generate(Diary::new).limit(last + 1L).toArray(Diary[]::new);
        });
        bookings.forEach(booking -> toggle(booking, true));
    }

    int size() {
        return size;
    }

    long spanStartMillis() {
        return spanStartMillis;
    }

    long spanEndMillis() {
        return spanEndMillis;
    }

    /** The caller must not change them. */
    Diary[] diaries(int node) {
        return diaries[node];
    }

    Diary diary(Booking booking, int node) {
        return diaries[node][booking.seat().terminalAt(node)];
    }

    /** In the order of their starts. */
    List<Booking> bookings() {
        List<Booking> all = new ArrayList<>();
        for (int node = 0; node < diaries.length; node++) {
            for (Diary diary : diaries[node]) {
                for (int at = 0; at < diary.size(); at++) {
                    if (diary.get(at).from() == node) {
                        all.add(diary.get(at));
                    }
                }
            }
        }
        all.sort(Comparator.comparingLong(Booking::startMillis));
        return all;
    }

    boolean contains(Booking booking) {
        return diary(booking, booking.from()).contains(booking);
    }

    boolean isInSpan(Booking booking) {
        return booking.startMillis() >= spanStartMillis && booking.endMillis() <= spanEndMillis;
    }

    boolean mayRetime(Booking booking) {
        return !booking.isPinned() && isInSpan(booking);
    }

    private void toggle(Booking booking, boolean isAdded) {
        if (isAdded) {
            diary(booking, booking.from()).add(booking);
            diary(booking, booking.to()).add(booking);
        } else {
            diary(booking, booking.from()).remove(booking);
            diary(booking, booking.to()).remove(booking);
        }
        int change = isAdded ? 1 : -1;
        size += change;
        acquiring[booking.type()] += booking.startMillis() > 0
                        || repointing.acquires(booking.opportunity().link(), 0)
                ? change
                : 0;
    }

    private void change(Booking booking, boolean isAdded) {
        toggle(booking, isAdded);
        if (!(isAdded ? removed : added).remove(booking)) {
            (isAdded ? added : removed).add(booking);
        }
    }

    void keep() {
        added.clear();
        removed.clear();
    }

    void undo() {
        added.forEach(booking -> toggle(booking, false));
        removed.forEach(booking -> toggle(booking, true));
        keep();
    }

    boolean remove(Booking booking) {
        if (mayRetime(booking)) {
            change(booking, false);
        }
        return mayRetime(booking);
    }

    /** Changes how a booking is used, but not its times. */
    boolean redirect(Booking booking, int sender, double mostGbps) {
        if (isInSpan(booking)) {
            change(booking, false);
            change(booking.sentBy(sender, mostGbps), true);
        }
        return isInSpan(booking);
    }

    private boolean isLongEnough(Booking booking) {
        return booking.millis() >= shortestMillis[booking.type()];
    }

    /** As much of a wish as the span, the grain and an earlier plan allow. */
    private Booking clipped(Booking wish) {
        Booking booking = wish.during(
                spacing.ceiling(Math.max(Math.max(spanStartMillis, wish.seat().firstMillis()), wish.startMillis())),
                spacing.floor(Math.min(spanEndMillis, wish.endMillis())));
        long earliest = spacing.startAfterTakeover(booking);
        return earliest > booking.startMillis() ? booking.during(earliest, booking.endMillis()) : booking;
    }

    /** Books a wish, and trims what is in its way. It joins a booking like itself that it would otherwise have to turn from. */
    boolean force(Booking wish) {
        Booking booking = clipped(wish);
        if (booking.millis() <= 0) {
            return false;
        }
        Diary diary = diary(booking, booking.from());
        long turn = spacing.shortestMillis(booking.type());
        for (int at = diary.after(booking.startMillis() - turn - 1);
                at < diary.size() && diary.get(at).startMillis() <= booking.endMillis() + turn; ) {
            Booking other = diary.get(at);
            if (other.isLike(booking) && remove(other)) {
                booking = booking.during(
                        Math.min(booking.startMillis(), other.startMillis()),
                        Math.max(booking.endMillis(), other.endMillis()));
            } else {
                at++;
            }
        }
        if (!isLongEnough(booking)
                || !makeRoom(booking, booking.from())
                || !makeRoom(booking, booking.to())
                || !partPair(booking)) {
            return false;
        }
        change(booking, true);
        return true;
    }

    private boolean makeRoom(Booking booking, int node) {
        Diary diary = diary(booking, node);
        for (long since = booking.startMillis() - spacing.widestMillis; ; ) {
            Booking other = diary.find(diary.after(since));
            if (other == null || other.startMillis() >= booking.endMillis() + spacing.widestMillis) {
                return true;
            }
            since = other.endMillis();
            long headEnd = other.startMillis() < booking.startMillis()
                    ? spacing.endBefore(other, booking, node)
                    : other.startMillis();
            long tailStart = other.endMillis() > booking.endMillis()
                    ? spacing.startAfter(booking, other, node)
                    : other.endMillis();
            if (headEnd < other.endMillis() && tailStart > other.startMillis() && !cut(other, headEnd, tailStart)) {
                return false;
            }
        }
    }

    /** A pair has one contact at a time, whatever the terminals. */
    private boolean partPair(Booking booking) {
        for (Booking other = nextOfPair(booking, booking.startMillis());
                other != null && other.startMillis() < booking.endMillis();
                other = nextOfPair(booking, booking.startMillis())) {
            long turned = spacing.ceiling(booking.startMillis() + spacing.widestMillis);
            if (!cut(
                    other,
                    booking.startMillis(),
                    Math.max(booking.endMillis(), other.startMillis() < booking.startMillis() ? turned : 0))) {
                return false;
            }
        }
        return true;
    }

    /** The first booking of the same pair that ends after a time, if it starts before this one's end. */
    private @Nullable Booking nextOfPair(Booking booking, long millis) {
        Booking first = null;
        if (diaries[booking.from()].length > 1 && diaries[booking.to()].length > 1) {
            for (Diary diary : diaries[booking.from()]) {
                for (int at = diary.after(millis);
                        at < diary.size() && diary.get(at).startMillis() < booking.endMillis();
                        at++) {
                    Booking other = diary.get(at);
                    if (other.to() == booking.to() && (first == null || other.startMillis() < first.startMillis())) {
                        first = other;
                    }
                }
            }
        }
        return first;
    }

    /** Leaves of a booking what lies before one time and after another. */
    private boolean cut(Booking booking, long headEndMillis, long tailStartMillis) {
        if (!remove(booking)) {
            return false;
        }
        addIfLongEnough(booking.during(booking.startMillis(), headEndMillis));
        addIfLongEnough(booking.during(tailStartMillis, booking.endMillis()));
        return true;
    }

    private void addIfLongEnough(Booking booking) {
        if (isLongEnough(booking)) {
            change(booking, true);
        }
    }

    /** Books the part of a wish, around a time, for which nothing has to make way. A failure changes nothing. */
    boolean fit(Booking wish, long aroundMillis) {
        Booking booking = free(wish, aroundMillis);
        return isLongEnough(booking) && force(booking);
    }

    private Booking free(Booking wish, long aroundMillis) {
        Booking booking = freeAt(freeAt(clipped(wish), wish.from(), aroundMillis), wish.to(), aroundMillis);
        for (Booking other = nextOfPair(booking, booking.startMillis());
                other != null && booking.millis() > 0;
                other = nextOfPair(booking, booking.startMillis())) {
            booking = other.startMillis() <= aroundMillis
                    ? booking.during(other.endMillis(), booking.endMillis())
                    : booking.during(booking.startMillis(), other.startMillis());
        }
        return booking;
    }

    private Booking freeAt(Booking wish, int node, long aroundMillis) {
        Diary diary = diary(wish, node);
        int next = diary.after(aroundMillis);
        next += next < diary.size() && diary.get(next).startMillis() <= aroundMillis ? 1 : 0;
        Booking before = diary.find(next - 1);
        Booking after = diary.find(next);
        return wish.during(
                before == null ? wish.startMillis() : spacing.startAfter(before, wish, node),
                after == null ? wish.endMillis() : spacing.endBefore(wish, after, node));
    }

    /** Lengthens a booking toward an interval that holds it, as far as its terminals are free. */
    void grow(Booking booking, long startMillis, long endMillis) {
        if (remove(booking)) {
            Booking free = free(booking.during(startMillis, endMillis), booking.startMillis());
            change(
                    booking.during(
                            Math.min(free.startMillis(), booking.startMillis()),
                            Math.max(free.endMillis(), booking.endMillis())),
                    true);
        }
    }

    /** Has the neighbours of what was removed so far take up the time that is free. */
    void regrow() {
        for (Booking gone : removed.toArray(new Booking[0])) {
            regrowAt(gone, gone.from());
            regrowAt(gone, gone.to());
        }
    }

    private void regrowAt(Booking gone, int node) {
        Diary diary = diary(gone, node);
        Booking before = diary.find(diary.after(gone.startMillis()) - 1);
        if (before != null
                && isLoose(before, diary.find(diary.after(gone.startMillis())))
                && before.endMillis() < before.seat().lastMillis()
                && before.endMillis() + 2 * spacing.widestMillis > gone.startMillis()) {
            grow(before, before.startMillis(), gone.endMillis());
        }
        int next = diary.after(gone.endMillis());
        Booking after = diary.find(next);
        if (after != null
                && after.startMillis() >= gone.endMillis()
                && isLoose(diary.find(next - 1), after)
                && after.startMillis() > after.seat().firstMillis()
                && after.startMillis() - 2 * spacing.widestMillis < gone.endMillis()) {
            grow(after, gone.startMillis(), after.endMillis());
        }
    }

    private boolean isLoose(@Nullable Booking earlier, @Nullable Booking later) {
        return earlier == null
                || later == null
                || later.startMillis() - earlier.endMillis()
                        >= spacing.shortestMillis(later.type()) + spacing.grainMillis;
    }
}
