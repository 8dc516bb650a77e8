package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.table.LineCursor;
import org.crosslink.internal.input.text.Decimals;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Distance matrices: for each step N rows of N ranges in kilometres, with 0 where there is no line of
 * sight. They follow one another in a file, or in the files of a folder.
 */
final class Matrices {
    private static final Pattern TIME_LINE =
            Pattern.compile("(?i)#? ?(?:time|t)(?:_s| \\(s\\))?[ =:,;\\t]{1,9}(\\d{1,9})(?:\\.0{1,9})? ?s?");
    private static final int BYTES_PER_PAIR = 16;
    private static final int BYTES_PER_STEP = 100;

    private final Nodes nodes;
    private final RangeLimit limit;
    private final NodeFinder finder;
    private final Source source;
    private final Consumer<String> warnings;
    private final MemoryBudget memory = new MemoryBudget();
    private final List<Sightlines> steps = new ArrayList<>();

    /** The step that the matrices' own times show, or 0. */
    private int shownStepSeconds;

    private boolean orderAssumed;

    // Of the file that is being read.
    private List<String> labels = List.of();
    private boolean timeColumn;
    private @Nullable Matrix matrix;

    Matrices(Nodes nodes, Source source, RangeLimit limit, Consumer<String> warnings) {
        this.limit = limit;
        this.nodes = nodes;
        this.source = source;
        this.warnings = warnings;
        finder = new NodeFinder(nodes);
    }

    /** Adds a file's matrices as the next steps. */
    void read(Path file) {
        int earlierSteps = steps.size();
        labels = List.of();
        timeColumn = false;
        try (LineCursor line = LineCursor.open(file, warnings)) {
            while (line.next()) {
                if (!line.bareText().isEmpty()) {
                    take(line);
                }
            }
        }
        if (matrix != null) {
            throw matrix.cutShort();
        }
        if (steps.size() == earlierSteps) {
            throw Place.of(file).error("it has no whole matrix", "Give it a row and a column for each node.");
        }
    }

    private void take(LineCursor line) {
        MatrixLine cut = MatrixLine.on(line);
        char separator = cut.separator();
        List<String> cells = cut.cells();
        Matcher time = TIME_LINE.matcher(line.bareText());
        if (matrix == null && time.matches()) {
            checkTime(Integer.parseInt(time.group(1)), line.place());
        } else if (matrix == null && cut.hasTimeColumn()) {
            timeColumn = true;
            labels = cells.subList(2, cells.size());
        } else if (timeColumn && cells.size() > 1) {
            checkTime(line.number(cells, 0, separator), line.place());
            addRow(cells.subList(1, cells.size()), separator, line);
        } else if (!cells.isEmpty()
                && (!line.bareText().startsWith("#") || knows(cells.get(0)) || MatrixLine.isNoNumber(cells.get(0)))) {
            if (matrix != null || !takeHeading(cells, separator)) {
                addRow(cells, separator, line);
            }
        }
    }

    private boolean knows(String name) {
        return finder.knows(name, source);
    }

    /** Takes a line above a matrix, unless it is a row: the names of the columns, or a title. */
    private boolean takeHeading(List<String> cells, char separator) {
        List<String> rest = cells.subList(1, cells.size());
        boolean corner = !knows(cells.get(0)) && !MatrixLine.isEntry(cells.get(0));
        if (corner && rest.size() > 1 && rest.stream().allMatch(this::knows)) {
            labels = rest;
            return true;
        }
        if (rest.size() > (corner ? 1 : 0)
                && 2 * rest.stream().filter(MatrixLine::isEntry).count() > rest.size()) {
            return false;
        }
        List<String> names = corner ? rest : cells;
        // Names that fit no node must not pass for a title, or the columns would be taken in the wrong order.
        boolean oneForEachNode = separator != LineCursor.ALIGNED
                && cells.size() >= nodes.network().nodes().size();
        if (cells.size() > 1
                && (oneForEachNode || 2 * names.stream().filter(this::knows).count() > names.size())) {
            labels = oneForEachNode
                            && cells.size() == nodes.network().nodes().size()
                            && !cells.get(0).isEmpty()
                    ? cells
                    : names;
        }
        return true;
    }

    private int[] columns(List<String> firstRow, Place place) {
        List<String> names = labels.isEmpty() ? nodes.order() : labels;
        if (names.isEmpty()) {
            throw place.error(
                    "the matrix does not name its nodes",
                    "Put a row of names above it, or give the scenario a table of nodes in its order.");
        }
        if (labels.isEmpty() && !orderAssumed && MatrixLine.isEntry(firstRow.get(0))) {
            orderAssumed = true;
            warnings.accept(
                    place + ": the matrix names no nodes, so its rows are taken in the order of the node table.");
        }
        int[] ids = names.stream()
                .mapToInt(name -> finder.idOrNone(List.of(name), source, place))
                .toArray();
        finder.requireAllFound();
        if (Arrays.stream(ids).distinct().count() < ids.length) {
            throw place.error("the names above this matrix have one node twice", "Give each node one column.");
        }
        return ids;
    }

    private void addRow(List<String> cells, char separator, LineCursor line) {
        if (matrix == null) {
            matrix = new Matrix(nodes.network(), columns(cells, line.place()), line.place());
        }
        int first = cells.size() - matrix.size();
        boolean named = !MatrixLine.isEntry(cells.get(0)) || (first == 1 && knows(cells.get(0)));
        if (first != (named ? 1 : 0)) {
            throw line.place()
                    .error(
                            "the row " + Place.quote(line.bareText()) + " does not have the " + matrix.size()
                                    + " ranges of a matrix of " + matrix.size() + " nodes",
                            "Give each node a row and a column, with 0 for no line of sight, or put a row of names above the matrix.");
        }
        List<String> numbers = cells.subList(first, cells.size());
        double[] rangesKm = new double[numbers.size()];
        Arrays.setAll(
                rangesKm,
                column -> MatrixLine.isNoNumber(numbers.get(column)) ? 0 : line.number(numbers, column, separator));
        int node = named ? finder.id(cells.subList(0, 1), source, line.place()) : Network.NONE;
        memory.reserve(matrix.addRow(node, rangesKm, limit, line.place()), line::place);
        if (matrix.isFull()) {
            addStep(matrix.sightlines(), line);
            matrix = null;
        }
    }

    private void addStep(Sightlines step, LineCursor line) {
        memory.spend(BYTES_PER_STEP + (long) BYTES_PER_PAIR * step.size(), line::place);
        if (steps.size() == Timeline.MAX_STEPS) {
            throw line.place().error("there are more than " + Timeline.MAX_STEPS + " matrices", "Use fewer steps.");
        }
        steps.add(step);
    }

    private void checkTime(double seconds, Place place) {
        if (shownStepSeconds == 0 && !steps.isEmpty()) {
            shownStepSeconds = (int) Math.max(1, seconds / steps.size());
        }
        if (seconds != (long) shownStepSeconds * steps.size()) {
            throw place.error(
                    "the matrix for "
                            + Decimals.plain(seconds)
                            + " s stands where the one for " + (long) shownStepSeconds * steps.size() + " s should",
                    "Give one matrix for each step, in order from time 0.");
        }
    }

    Scenario scenario(Horizon horizon) {
        Integer given = horizon.stepSeconds();
        if (given != null && shownStepSeconds != 0 && given != shownStepSeconds) {
            throw Place.of(source.path())
                    .error(
                            "its matrices are " + shownStepSeconds + " s apart, not " + given + " s",
                            "Leave out the step.");
        }
        int stepSeconds = shownStepSeconds != 0 ? shownStepSeconds : horizon.stepSecondsOrDefault();
        if (given == null && shownStepSeconds == 0 && steps.size() > 1) {
            warnings.accept(source.path() + ": the matrices give no times, so they are taken to be " + stepSeconds
                    + " s apart. Give --step if they are not.");
        }
        int count = (int) horizon.stepsWithin(steps.size(), stepSeconds, source.path());
        return new Scenario(
                nodes.network(),
                new Timeline(stepSeconds, count, horizon.start()),
                Visibility.of(steps.subList(0, count)),
                Transitions.INSTANT,
                Weights.DEFAULT,
                null);
    }
}
