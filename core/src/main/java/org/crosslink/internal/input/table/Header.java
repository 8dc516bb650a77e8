package org.crosslink.internal.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** A table's headings, matched to the columns that a reader looks for. */
final class Header {
    /** How far down a header may be, under titles and notes. */
    static final int LAST_LINE = 200;

    private final List<String> headings;
    private final Map<Column, Field> fields = new HashMap<>();
    private final List<Field> others = new ArrayList<>();

    Header(List<String> headings, List<Column> columns, Place place) {
        this.headings = headings;
        for (int i = 0; i < headings.size(); i++) {
            if (!headings.get(i).isEmpty()) {
                others.add(new Field(i, headings.get(i), Quantity.NUMBER, ""));
            }
        }
        for (Column column : columns) {
            claim(column, place);
        }
        for (Column column : columns) {
            if (!fields.containsKey(column)) {
                checkAbsent(column, columns, place);
            }
        }
    }

    /** How much a row looks like the header: by the columns that it names, then by the cells that it fills. */
    static long likeness(List<String> cells, List<Column> columns) {
        long likeness = 0;
        for (Column column : columns) {
            for (String cell : cells) {
                if (column.fit(cell) > 0) {
                    likeness += 1L << 32;
                    break;
                }
            }
        }
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isBlank() ? 0 : 1;
        }
        // One cell alone is a title, whatever it says; and a row that names no column is no better than the first.
        return filled < 2 ? filled : likeness == 0 ? 2 : likeness + filled;
    }

    /** The first part of a {@link #likeness}. */
    static long columnsNamed(long likeness) {
        return likeness >> 32;
    }

    private void claim(Column column, Place place) {
        Field best = null;
        Field rival = null;
        int bestFit = 0;
        for (Field field : others) {
            int fit = column.fit(field.heading());
            if (fit > bestFit) {
                best = field;
                bestFit = fit;
                rival = null;
            } else if (fit == bestFit) {
                rival = field;
            }
        }
        if (best == null) {
            return;
        }
        if (rival != null) {
            throw place.error(
                    "both " + Place.quote(best.heading()) + " and " + Place.quote(rival.heading())
                            + " could be the column " + column.name(),
                    "Remove or rename one.");
        }
        others.remove(best);
        fields.put(column, new Field(best.index, best.heading(), column.quantity, column.unit(best.heading())));
    }

    /** Takes the units from the row under the header, if the columns that can have one hold fitting ones or nothing. */
    boolean takeUnits(String[] row) {
        Map<Column, Field> measured = new HashMap<>();
        for (Map.Entry<Column, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            String unit = field.index < row.length ? Column.key(row[field.index]) : "";
            if (!field.quantity.unit().isEmpty() && !unit.isEmpty()) {
                double scale = field.quantity.scale(unit);
                if (Double.isNaN(scale) || (field.hasUnit() && scale != field.scale)) {
                    return false;
                }
                measured.put(entry.getKey(), new Field(field.index, field.heading(), field.quantity, unit));
            }
        }
        fields.putAll(measured);
        return !measured.isEmpty();
    }

    private void checkAbsent(Column column, List<Column> columns, Place place) {
        for (Field other : others) {
            if (column.resembles(other.heading())) {
                throw place.error(
                        "the column " + Place.quote(other.heading()) + " is not known",
                        column.remedyFor(other.heading()));
            }
        }
        if (column.needed) {
            throw place.error(
                    "there is no column " + Place.quote(column.name()) + " in "
                            + Place.quote(String.join(",", headings)),
                    "Start the table, within the first " + LAST_LINE + " lines, with a header that has "
                            + columns.stream().map(Column::name).collect(Collectors.joining(","))
                            + ", separated by commas, semicolons or tabs.");
        }
    }

    List<String> headings() {
        return headings;
    }

    @Nullable
    Field field(Column column) {
        return fields.get(column);
    }

    List<Field> others() {
        return Collections.unmodifiableList(others);
    }
}
