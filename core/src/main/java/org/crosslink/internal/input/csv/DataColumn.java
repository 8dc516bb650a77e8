package org.crosslink.internal.input.csv;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.DataName;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A column of data rates or volumes. Its unit is in its heading, or in each cell. */
final class DataColumn {
    private static final Pattern NOTHING = Pattern.compile("(?i)|[-\u2013\u2014]|n/?a");

    private final Table table;
    private final Field field;
    private final DataMeasure measure;
    private final DataName name;
    private final @Nullable BigDecimal scale;
    private final boolean isOwnUnit;
    private final Doubts doubts;

    /** For a bare number under a heading without a clear unit. It is made once, as every row may have one. */
    private final InputException unclear;

    private DataColumn(Table table, Field field, DataMeasure measure, Doubts doubts) {
        this.table = table;
        this.field = field;
        this.measure = measure;
        this.doubts = doubts;
        name = DataName.of(field.heading(), measure);
        scale = measure.scale(name.unit(), true);
        isOwnUnit = scale != null && scale.compareTo(BigDecimal.ONE) == 0;
        unclear = unclearUnit();
    }

    /** Takes the column that has one of these stems, if there is one, out of those that are not yet used. */
    static @Nullable DataColumn take(
            Table table, List<Field> unused, DataMeasure measure, List<String> stems, Doubts doubts) {
        List<Field> found = unused.stream()
                .filter(field ->
                        stems.contains(DataName.of(field.heading(), measure).stem()))
                .toList();
        unused.removeAll(found);
        if (found.size() > 1) {
            doubts.raise(
                    "both " + stems.get(0),
                    table.headerPlace()
                            .error(
                                    "the column " + Place.quote(found.get(1).heading()) + " gives the same as "
                                            + Place.quote(found.get(0).heading()),
                                    "Remove or rename one."));
        }
        return found.isEmpty() ? null : new DataColumn(table, found.get(0), measure, doubts);
    }

    /** Refuses, if the objective is about data, a column that is left over though it seems to be about data too. */
    static void checkUnused(Table table, List<Field> unused, List<String> known, Doubts doubts) {
        for (Field field : doubts.areRefused() ? unused : List.<Field>of()) {
            String key = Column.key(field.heading());
            boolean hasUnit = Stream.of(DataMeasure.values())
                    .map(measure -> DataName.of(field.heading(), measure).unit())
                    .anyMatch(unit -> unit.toLowerCase(Locale.ROOT).contains("b"));
            boolean startsAlike = known.stream()
                    .filter(name -> name.endsWith("_mbps") || name.endsWith("_gbit"))
                    .anyMatch(name -> key.startsWith(name.substring(0, name.lastIndexOf('_') + 1)));
            if (hasUnit || startsAlike || Suggestions.closest(key, known) != null) {
                throw table.headerPlace()
                        .error(
                                "the column " + Place.quote(field.heading())
                                        + " seems to be about data, but is not known",
                                "Remove it, or make it one of " + String.join(", ", known)
                                        + ". A heading may end in another unit, such as Gbps or GB.");
            }
        }
    }

    /** The current row's value in the measure's unit: NaN if there is none, and infinite for "unlimited". */
    double read() {
        String cell = table.text(field);
        boolean endsInDigit = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
        if (!endsInDigit && NOTHING.matcher(cell).matches()) {
            return Double.NaN;
        }
        if (scale == null && endsInDigit) {
            doubts.raise(field.heading(), unclear);
            return Double.NaN;
        }
        try {
            return value(cell, endsInDigit);
        } catch (InputException fault) {
            doubts.raise(field.heading(), fault);
            return Double.NaN;
        }
    }

    private double value(String cell, boolean endsInDigit) {
        if (scale == null || !(endsInDigit || cell.endsWith("."))) {
            return measure.parse(Place.quote(field.heading()), cell, table.place());
        }
        double number = table.number(field);
        double value =
                isOwnUnit ? number : BigDecimal.valueOf(number).multiply(scale).doubleValue();
        if (value < 0 || value > DataMeasure.MAX) {
            throw invalid(value < 0 ? "is negative" : "is too large", "Give a number from 0, and check its unit.");
        }
        return value;
    }

    /** As {@link #read}, for what cannot be unlimited. */
    double readFinite() {
        double value = read();
        if (Double.isInfinite(value)) {
            throw invalid("is no limit, and so cannot be unlimited", "Give a number.");
        }
        return value;
    }

    /** As {@link #readFinite}, for a cell that must be filled. It is NaN only in a column that is not used. */
    double readFilled() {
        double value = readFinite();
        if (Double.isNaN(value) && (scale != null || doubts.areRefused())) {
            throw invalid("is not a number", "Fill it in, or remove the row.");
        }
        return value;
    }

    private InputException unclearUnit() {
        String usual = measure == DataMeasure.RATE ? "M" : "G";
        return table.headerPlace()
                .error(
                        "the column " + Place.quote(field.heading())
                                + (name.unit().isEmpty() ? " gives no unit" : " could be in bits or bytes"),
                        measure.bothReadings(name.stem() + "_", name.unit().isEmpty() ? usual : name.unit()));
    }

    /** Whether the row is long enough to have this cell, be it empty. */
    boolean isReached() {
        return table.reaches(field);
    }

    InputException invalid(String problem, String remedy) {
        return table.invalid(field, problem, remedy);
    }
}
