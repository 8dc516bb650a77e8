package org.crosslink.internal.input.csv;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a visibility table, in any order, and groups them by time. */
final class VisibilityRows {
    /** Keeps times, in milliseconds too, well within a long. */
    private static final double MAX_SECONDS = 1e12;
    /** Lets 0.016667 h be a minute. */
    private static final double WHOLE_SECOND_SLACK = 0.002;

    private final Table table;
    private final Names nodes;
    private final Names types;
    private final RateColumns rates;
    private final RangeLimit limit;
    private final MemoryBudget memory = new MemoryBudget();
    private final Map<String, Integer> typeSets = new HashMap<>();
    /** By seconds from time 0, or from {@link #firstDate}. */
    private final TreeMap<Long, StepRows> steps = new TreeMap<>();

    /** The columns in which a number has no unit, either in its cell or above it. */
    private final Set<Field> withBareNumbers = new HashSet<>();

    private final @Nullable Instant givenStart;

    /** What a table of dates counts from: the given start, or else the first row's date. */
    private @Nullable Instant firstDate;

    private VisibilityRows(Table table, Network network, @Nullable Instant givenStart, Doubts doubts) {
        this.table = table;
        this.givenStart = givenStart;
        nodes = Names.ofNodes(network.nodes());
        types = Names.ofTypes(network);
        rates = new RateColumns(table, network, doubts);
        limit = RangeLimit.of(doubts.areRefused());
    }

    static VisibilityRows read(
            Path file, Network network, @Nullable Instant start, Doubts doubts, Consumer<String> warnings) {
        try (Table table = open(file, warnings)) {
            VisibilityRows rows = new VisibilityRows(table, network, start, doubts);
            rows.readAll();
            if (rows.steps.isEmpty()) {
                throw table.headerPlace()
                        .error("there is no row under the header", "List each visible pair at each time.");
            }
            if (start != null) {
                rows.steps.headMap(0L).clear();
                if (rows.steps.isEmpty()) {
                    throw Place.of(file)
                            .error(
                                    "all of its dates are before the start, " + start,
                                    "Give an earlier start, or none.");
                }
            }
            for (Column column : List.of(VisibilityTable.TIME, VisibilityTable.RANGE)) {
                if (rows.withBareNumbers.contains(table.field(column))) {
                    warnings.accept(table.headerPlace() + ": the column "
                            + Place.quote(table.field(column).heading())
                            + " gives no unit, so its bare numbers are read as "
                            + column.name() + ".");
                }
            }
            return rows;
        }
    }

    private static Table open(Path file, Consumer<String> warnings) {
        try {
            return Table.open(file, VisibilityTable.COLUMNS, warnings);
        } catch (InputException e) {
            boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
            throw pipe
                    ? e.followedBy(
                            "A pipe is always read as a table, so save a matrix, or the output of STK or GMAT, as a file.")
                    : e;
        }
    }

    /** The rows by their time in seconds, from which {@link #originSeconds} is still to be taken. */
    NavigableMap<Long, StepRows> steps() {
        return steps;
    }

    RateColumns rates() {
        return rates;
    }

    /** In a table of dates, time 0 is the earliest, unless a start is given. */
    long originSeconds() {
        return firstDate == null || givenStart != null ? 0 : steps.firstKey();
    }

    @Nullable
    Instant start() {
        return firstDate == null ? givenStart : firstDate.plusSeconds(originSeconds());
    }

    private void readAll() {
        Field time = table.field(VisibilityTable.TIME);
        Field from = table.field(VisibilityTable.FROM);
        Field to = table.field(VisibilityTable.TO);
        Field range = table.field(VisibilityTable.RANGE);
        Field typeList = table.find(VisibilityTable.TYPES);
        StepRows step = null;
        int largestStep = 0;
        double[] mbps = new double[rates.size()];
        while (table.next()) {
            if (step == null || !step.time.equals(table.text(time))) {
                step = stepAt(time);
            }
            memory.spend(StepRows.BYTES_PER_ROW + (long) StepRows.BYTES_PER_RATE * mbps.length, table::place);
            if (step.size() == largestStep) {
                largestStep++;
                memory.spend(StepRows.SCRATCH_BYTES_PER_ROW, table::place);
            }
            rates.read(mbps);
            step.add(
                    pair(from, to),
                    rangeKm(range),
                    typeList == null ? Sightlines.ALL_TYPES : typeSet(typeList),
                    mbps,
                    table.line());
        }
    }

    private StepRows stepAt(Field time) {
        long seconds = seconds(time);
        noteBareNumber(time);
        StepRows step = steps.get(seconds);
        if (step == null) {
            memory.spend(StepRows.BYTES_PER_STEP * (1L + rates.size()), table::place);
            step = new StepRows(table.line(), table.text(time), rates.size());
            steps.put(seconds, step);
        }
        return step;
    }

    private long seconds(Field time) {
        Instant date = table.date(time);
        if (steps.isEmpty()) {
            firstDate = date == null || givenStart == null ? date : givenStart;
        }
        double seconds = date != null && firstDate != null
                ? Duration.between(firstDate, date).toMillis() / 1000.0
                : table.seconds(time);
        if (date == null && firstDate != null) {
            throw table.invalid(time, "is not a date, as the first row's time is", "Use dates in all rows or in none.");
        }
        if (date == null && (seconds < 0 || seconds > MAX_SECONDS)) {
            throw table.invalid(time, "is outside any horizon", "Count seconds from 0.");
        }
        if (Math.abs(seconds - Math.rint(seconds)) > WHOLE_SECOND_SLACK) {
            throw table.invalid(time, "is not a whole number of seconds from the start", "Sample at whole seconds.");
        }
        return Math.round(seconds);
    }

    private void noteBareNumber(Field field) {
        if (!field.hasUnit() && !withBareNumbers.contains(field) && LineCursor.isNumber(table.text(field))) {
            withBareNumbers.add(field);
        }
    }

    /** Adds to the refusal of a name the other unknown ones, from this row on. */
    private InputException withOtherUnknownNames(InputException refusal, Field from, Field to) {
        UnknownNames unknown = new UnknownNames();
        try {
            do {
                for (String name : List.of(table.filledText(from), table.filledText(to))) {
                    if (!unknown.has(name) && nodes.find(name) == Network.NONE) {
                        unknown.add(name);
                    }
                }
            } while (!unknown.isFull() && table.next());
        } catch (InputException laterFault) {
            // The count would be too low; the first fault is the one to report.
            return refusal;
        }
        return unknown.count() < 2 ? refusal : refusal.followedBy("In all, " + unknown.summary() + " are unknown.");
    }

    private int pair(Field from, Field to) {
        int a;
        int b;
        try {
            a = nodes.id(table, from);
            b = nodes.id(table, to);
        } catch (InputException e) {
            throw withOtherUnknownNames(e, from, to);
        }
        if (a == b) {
            throw table.invalid(to, "is also the row's other end", "Name two different nodes, or remove the row.");
        }
        return Pair.of(a, b);
    }

    private double rangeKm(Field range) {
        double rangeKm = table.number(range);
        noteBareNumber(range);
        if (!limit.admits(rangeKm)) {
            throw table.invalid(
                    range,
                    limit.problem(),
                    limit.remedy(rangeKm, "Check its unit, and leave out pairs that are not visible."));
        }
        return rangeKm;
    }

    private int typeSet(Field typeList) {
        String cell = table.text(typeList);
        if (cell.isEmpty()) {
            return Sightlines.ALL_TYPES;
        }
        Integer known = typeSets.get(cell);
        if (known != null) {
            return known;
        }
        int set = 0;
        for (String type : cell.split("[\\h\\v,;]+", -1)) {
            set |= type.isEmpty() ? 0 : 1 << types.id(type, table.place());
        }
        if (set == 0) {
            throw table.invalid(typeList, "names no terminal type", "Leave it empty to allow all types.");
        }
        memory.spend(100 + 2L * cell.length(), table::place);
        typeSets.put(cell, set);
        return set;
    }
}
