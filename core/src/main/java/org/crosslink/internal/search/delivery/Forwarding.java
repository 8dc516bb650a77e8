package org.crosslink.internal.search.delivery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.objective.delivery.Opportunity;

/**
 * What a schedule delivers if every sender sends all that it can. That is a feasible flow, so the exact evaluation is at least
 * as good; and without cross links it is the best.
 *
 * <p>Time is cut into epochs, and a cell is one satellite in one epoch. A change runs its own cells again, and then those that
 * they hand something else to: the same satellite's next, and the receivers'. It dies out where a storage runs empty.
 */
final class Forwarding {
    private static final int NONE = -1;
    /** Data that goes round a circle of links may never settle. An epoch gets so many runs for each cell that it reaches. */
    private static final int MOST_RUNS = 12;

    // A cell's figures.
    private static final int HELD_AT_END = 0;
    private static final int LOST = 1;
    private static final int DELIVERED = 2;
    private static final int SAVED = 3;
    private static final int FIGURES = 4;

    double deliveredGbit;
    /** As in {@link Buffer#savedGbitSeconds}. */
    double savedGbitSeconds;
    /** The sum over satellites of the undelivered volume times its share, which is least when the shares are level. */
    double unfairnessGbit;
    /** Counts cells and their events, as a measure of time that is the same on any machine. */
    long work;

    private final Schedule schedule;
    private final Buffer buffer;
    private final long stepMillis;
    private final long horizonMillis;
    private final long epochMillis;
    private final int epochs;
    /** Stands for an unlimited rate. */
    private final double hugeGbps;

    private final double toleranceGbit;

    // By satellite.
    private final Store[] stores;
    private final double[] offeredGbit;
    private final double[] undeliveredGbit;
    private final long[] heardIn;

    // By cell.
    private final double[] figures;
    private final double[][] sent;
    private final int[] nextWaiting;
    private final boolean[] isWaiting;
    private final long[] savedIn;

    // By epoch, the queue of cells to run.
    private final int[] firstWaiting;
    private final int[] lastWaiting;
    private int waiting;
    private int firstEpoch;

    // What the cells were before this update.
    private long update;
    private int saved;
    private int[] savedCells = new int[64];
    private double[] savedFigures = new double[64 * FIGURES];
    private double[][] savedSent = new double[64][];
    private final double[] savedTotals = new double[3];

    Forwarding(DeliveryProblem problem, Schedule schedule, long epochMillis) {
        this.schedule = schedule;
        this.epochMillis = epochMillis;
        int satellites = problem.network().satellites();
        stepMillis = problem.scenario().timeline().stepMillis();
        horizonMillis = problem.horizonMillis();
        epochs = (int) ((horizonMillis - 1) / epochMillis + 1);
        buffer = new Buffer(satellites, horizonMillis / 1000.0);
        hugeGbps = problem.offeredGbit() * 1000 / (double) problem.spacing().grainMillis;
        toleranceGbit = 1e-13 * problem.offeredGbit();
        stores = IntStream.range(0, satellites)
                .mapToObj(problem.scenario().data()::store)
                .toArray(Store[]::new);
        offeredGbit =
                IntStream.range(0, satellites).mapToDouble(problem::offeredGbit).toArray();
        undeliveredGbit = new double[satellites];
        heardIn = new long[satellites];
        int cells = satellites * epochs;
        figures = new double[cells * FIGURES];
        sent = new double[cells][];
        Arrays.fill(sent, Buffer.NOTHING_SENT);
        nextWaiting = new int[cells];
        isWaiting = new boolean[cells];
        savedIn = new long[cells];
        firstWaiting = new int[epochs];
        lastWaiting = new int[epochs];
        Arrays.fill(firstWaiting, NONE);
        for (int satellite = 0; satellite < satellites; satellite++) {
            enqueue(satellite, 0, horizonMillis);
        }
        settle();
    }

    /** At the start of the epoch that holds a time, and what it has made since. */
    double roughlyHeldGbit(int satellite, long millis) {
        int epoch = (int) Math.min(epochs - 1, millis / epochMillis);
        return heldAtStart(satellite, epoch)
                + stores[satellite].makesGbps() * (double) (millis - epoch * epochMillis) / 1000;
    }

    private double heldAtStart(int satellite, int epoch) {
        return epoch == 0
                ? Math.min(stores[satellite].storedGbit(), stores[satellite].storageGbit())
                : figures[(satellite * epochs + epoch - 1) * FIGURES + HELD_AT_END];
    }

    /** Follows the schedule's latest changes. If they do not settle, it says so, and they must be undone. */
    boolean update() {
        update++;
        saved = 0;
        savedTotals[0] = deliveredGbit;
        savedTotals[1] = savedGbitSeconds;
        savedTotals[2] = unfairnessGbit;
        firstEpoch = epochs;
        List<Booking> added = schedule.added;
        long matched = 0;
        for (Booking old : schedule.removed) {
            int twin = 0;
            while (twin < Math.min(added.size(), Long.SIZE)
                    && ((matched >>> twin & 1) != 0 || !overlapsAlike(old, added.get(twin)))) {
                twin++;
            }
            if (twin < Math.min(added.size(), Long.SIZE)) {
                matched |= 1L << twin;
                enqueue(old.sender(), old.startMillis(), added.get(twin).startMillis());
                enqueue(old.sender(), old.endMillis(), added.get(twin).endMillis());
            } else {
                enqueue(old.sender(), old.startMillis(), old.endMillis());
            }
        }
        for (int i = 0; i < added.size(); i++) {
            if (i >= Long.SIZE || (matched >>> i & 1) == 0) {
                enqueue(
                        added.get(i).sender(),
                        added.get(i).startMillis(),
                        added.get(i).endMillis());
            }
        }
        return settle();
    }

    private static boolean overlapsAlike(Booking one, Booking other) {
        return one.isLike(other) && one.startMillis() < other.endMillis() && other.startMillis() < one.endMillis();
    }

    /** Takes back the last update. */
    void undo() {
        for (int i = 0; i < saved; i++) {
            int cell = savedCells[i];
            undeliveredGbit[cell / epochs] += undelivered(cell, savedFigures, i) - undelivered(cell, figures, cell);
            System.arraycopy(savedFigures, i * FIGURES, figures, cell * FIGURES, FIGURES);
            sent[cell] = savedSent[i];
        }
        deliveredGbit = savedTotals[0];
        savedGbitSeconds = savedTotals[1];
        unfairnessGbit = savedTotals[2];
    }

    private double undelivered(int cell, double[] table, int row) {
        return table[row * FIGURES + LOST] + (cell % epochs == epochs - 1 ? table[row * FIGURES + HELD_AT_END] : 0);
    }

    /** The cells between two times, in either order. */
    private void enqueue(int satellite, long oneMillis, long otherMillis) {
        if (oneMillis != otherMillis) {
            int first = (int) (Math.min(oneMillis, otherMillis) / epochMillis);
            firstEpoch = Math.min(firstEpoch, first);
            for (int epoch = first; epoch * epochMillis < Math.max(oneMillis, otherMillis); epoch++) {
                enqueueCell(satellite, epoch);
            }
        }
    }

    private void enqueueCell(int satellite, int epoch) {
        int cell = satellite * epochs + epoch;
        if (!isWaiting[cell]) {
            isWaiting[cell] = true;
            waiting++;
            nextWaiting[satellite * epochs + epoch] = NONE;
            if (firstWaiting[epoch] == NONE) {
                firstWaiting[epoch] = satellite;
            } else {
                nextWaiting[lastWaiting[epoch] * epochs + epoch] = satellite;
            }
            lastWaiting[epoch] = satellite;
        }
    }

    private boolean settle() {
        boolean hasSettled = true;
        for (int epoch = firstEpoch; waiting > 0; epoch++) {
            int savedBefore = saved;
            for (int runs = 0; firstWaiting[epoch] != NONE; runs++) {
                int satellite = firstWaiting[epoch];
                int cell = satellite * epochs + epoch;
                firstWaiting[epoch] = nextWaiting[cell];
                isWaiting[cell] = false;
                waiting--;
                if (runs <= MOST_RUNS * (update == 0 ? stores.length : saved - savedBefore)) {
                    run(satellite, epoch);
                } else {
                    hasSettled = false;
                }
            }
        }
        return hasSettled;
    }

    private void run(int satellite, int epoch) {
        int cell = satellite * epochs + epoch;
        long from = epoch * epochMillis;
        long to = Math.min(horizonMillis, from + epochMillis);
        load(satellite, epoch, from, to);
        buffer.run(stores[satellite], heldAtStart(satellite, epoch), from / 1000.0, to / 1000.0);
        save(cell);
        int row = cell * FIGURES;
        double moreHeld = buffer.heldGbit - figures[row + HELD_AT_END];
        double moreUndelivered = buffer.lostGbit - figures[row + LOST] + (epoch + 1 == epochs ? moreHeld : 0);
        if (moreUndelivered != 0) {
            unfairnessGbit -= unfairness(satellite);
            undeliveredGbit[satellite] += moreUndelivered;
            unfairnessGbit += unfairness(satellite);
        }
        deliveredGbit += buffer.deliveredGbit - figures[row + DELIVERED];
        savedGbitSeconds += buffer.savedGbitSeconds - figures[row + SAVED];
        figures[row + HELD_AT_END] = buffer.heldGbit;
        figures[row + LOST] = buffer.lostGbit;
        figures[row + DELIVERED] = buffer.deliveredGbit;
        figures[row + SAVED] = buffer.savedGbitSeconds;
        if (Math.abs(moreHeld) > toleranceGbit && epoch + 1 < epochs) {
            enqueueCell(satellite, epoch + 1);
        }
        double[] before = sent[cell];
        sent[cell] = buffer.sent(before);
        if (sent[cell] != before) {
            tellReceivers(before, sent[cell], epoch);
            tellReceivers(sent[cell], before, epoch);
        }
    }

    /** Beyond its own data it grows no faster, so that nothing is gained by leaving data with a relay. */
    private double unfairness(int satellite) {
        double own = Math.min(undeliveredGbit[satellite], offeredGbit[satellite]);
        return (own > 0 ? own * own / offeredGbit[satellite] : 0) + 2 * (undeliveredGbit[satellite] - own);
    }

    private void load(int satellite, int epoch, long from, long to) {
        buffer.clear();
        long mark = ++work;
        for (Diary diary : schedule.diaries(satellite)) {
            for (int at = diary.after(from); at < diary.size() && diary.get(at).startMillis() < to; at++) {
                Booking booking = diary.get(at);
                if (booking.sender() == satellite) {
                    addOutlet(booking, Math.max(from, booking.startMillis()), Math.min(to, booking.endMillis()));
                } else if (heardIn[booking.sender()] != mark) {
                    heardIn[booking.sender()] = mark;
                    addInflow(sent[booking.sender() * epochs + epoch], satellite);
                }
            }
        }
        work += buffer.events() / 2;
    }

    private void addOutlet(Booking booking, long from, long to) {
        int outlet = buffer.addOutlet(booking.receiver());
        Opportunity opportunity = booking.opportunity();
        double most = Math.min(hugeGbps, booking.mostGbps());
        if (opportunity.isSteady()) {
            buffer.setOutlet(outlet, from / 1000.0, Math.min(most, opportunity.gbps(0)));
        } else {
            for (int step = (int) (from / stepMillis); step * stepMillis < to; step++) {
                buffer.setOutlet(
                        outlet, Math.max(from, step * stepMillis) / 1000.0, Math.min(most, opportunity.gbps(step)));
            }
        }
        buffer.setOutlet(outlet, to / 1000.0, 0);
    }

    private void addInflow(double[] changes, int receiver) {
        for (int i = 0; i < changes.length; i += Buffer.CHANGE) {
            if (changes[i] == receiver) {
                buffer.changeInflow(changes[i + 1], changes[i + 2]);
            }
        }
    }

    /** Those for whom one list has a change that the other lacks. */
    private void tellReceivers(double[] one, double[] other, int epoch) {
        for (int i = 0; i < one.length; i += Buffer.CHANGE) {
            int same = 0;
            while (same < other.length
                    && !(other[same] == one[i]
                            && Math.abs(other[same + 1] - one[i + 1]) < 1e-7
                            && Math.abs(other[same + 2] - one[i + 2]) <= 1e-10 * Math.abs(one[i + 2]))) {
                same += Buffer.CHANGE;
            }
            if (same == other.length) {
                enqueueCell((int) one[i], epoch);
            }
        }
    }

    private void save(int cell) {
        if (savedIn[cell] != update) {
            savedIn[cell] = update;
            if (saved == savedCells.length) {
                savedCells = Arrays.copyOf(savedCells, 2 * saved);
                savedFigures = Arrays.copyOf(savedFigures, 2 * saved * FIGURES);
                savedSent = Arrays.copyOf(savedSent, 2 * saved);
            }
            System.arraycopy(figures, cell * FIGURES, savedFigures, saved * FIGURES, FIGURES);
            savedSent[saved] = sent[cell];
            savedCells[saved++] = cell;
        }
    }
}
