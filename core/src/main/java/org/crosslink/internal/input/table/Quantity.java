package org.crosslink.internal.input.table;

/** What a column holds, and so which units its heading may give. */
public enum Quantity {
    TEXT,
    /** A number without a unit. */
    NUMBER,
    /** Read in seconds. */
    TIME,
    /** Read in kilometres. */
    LENGTH;

    /** The size of a unit in the one that is read, or NaN if this quantity has no such unit. */
    public double scale(String unit) {
        if (this == TIME) {
            return switch (unit) {
                case "s", "sec", "secs", "second", "seconds", "epsec", "utc", "utcg" -> 1;
                case "ms", "milliseconds" -> 0.001;
                case "min", "mins", "minute", "minutes" -> 60;
                case "h", "hr", "hrs", "hour", "hours" -> 3600;
                case "d", "day", "days" -> 86_400;
                default -> Double.NaN;
            };
        }
        if (this == LENGTH) {
            return switch (unit) {
                case "km", "kilometres", "kilometers" -> 1;
                case "m", "metres", "meters" -> 0.001;
                case "mi", "miles" -> 1.609344;
                case "nmi" -> 1.852;
                case "ft", "feet" -> 0.0003048;
                default -> Double.NaN;
            };
        }
        return Double.NaN;
    }

    /** A cell without the unit that it ends in, if that is one of this quantity's. */
    String withoutUnit(String cell) {
        int end = cell.length();
        while (end > 0 && Character.isLetter(cell.charAt(end - 1))) {
            end--;
        }
        return Double.isNaN(scale(Column.key(cell.substring(end)))) ? cell : Cells.trim(cell.substring(0, end));
    }

    /** The unit that is read, or empty. */
    String unit() {
        return this == TIME ? "s" : this == LENGTH ? "km" : "";
    }
}
