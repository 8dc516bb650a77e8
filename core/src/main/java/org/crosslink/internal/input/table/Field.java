package org.crosslink.internal.input.table;

/** A column as one table has it. */
public final class Field {
    /** Its place in a row, from 0. */
    final int index;

    final Quantity quantity;
    /** The unit of its numbers, or empty if the table gives none. */
    final String unit;
    /** What turns its numbers into the unit that is read. */
    final double scale;

    private final String heading;

    Field(int index, String heading, Quantity quantity, String unit) {
        this.index = index;
        this.heading = heading;
        this.quantity = quantity;
        this.unit = unit;
        scale = unit.isEmpty() ? 1 : quantity.scale(unit);
    }

    /** As it was typed. */
    public String heading() {
        return heading;
    }

    public boolean hasUnit() {
        return !unit.isEmpty();
    }
}
