package org.crosslink.internal.input.table;

import java.util.List;
import org.crosslink.internal.input.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A column that a reader looks for. */
public final class Column {
    final Quantity quantity;
    final boolean needed;
    /** The headings that it may have, as {@link #key}s without a unit; the first is its own. */
    private final List<String> stems;

    private Column(Quantity quantity, boolean needed, String... stems) {
        this.quantity = quantity;
        this.needed = needed;
        this.stems = List.of(stems);
    }

    /** A column that a table must have, under any of these headings, which are given without a unit. */
    public static Column needed(Quantity quantity, String... headings) {
        return new Column(quantity, true, headings);
    }

    /** A column that a table may have. */
    public static Column optional(Quantity quantity, String... headings) {
        return new Column(quantity, false, headings);
    }

    /** Its heading in a clean file. */
    public String name() {
        return quantity.unit().isEmpty() ? stems.get(0) : stems.get(0) + "_" + quantity.unit();
    }

    /** A heading's words in lower case, joined by underscores: both "Range (km)" and "rangeKm" give range_km. */
    public static String key(String heading) {
        StringBuilder key = new StringBuilder();
        char previous = ' ';
        for (int i = 0; i < heading.length(); i++) {
            char c = heading.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                boolean newWord = !Character.isLetterOrDigit(previous)
                        || (Character.isLowerCase(previous) && Character.isUpperCase(c));
                if (newWord && !key.isEmpty()) {
                    key.append('_');
                }
                key.append(Character.toLowerCase(c));
            }
            previous = c;
        }
        return key.toString();
    }

    /** Whether one of these headings names this column. */
    public boolean isAmong(List<String> headings) {
        return headings.stream().anyMatch(heading -> fit(heading) > 0);
    }

    /** How well a heading names this column: 0 if it does not, and more for its own name than for another. */
    int fit(String heading) {
        String key = key(heading);
        if (key.equals(name())) {
            return 3;
        }
        for (int i = 0; i < stems.size(); i++) {
            if (unitAfter(stems.get(i), key) != null) {
                return i == 0 ? 2 : 1;
            }
        }
        return 0;
    }

    /** The unit that a fitting heading gives, or empty. */
    String unit(String heading) {
        for (String stem : stems) {
            String unit = unitAfter(stem, key(heading));
            if (unit != null) {
                return unit;
            }
        }
        return "";
    }

    private @Nullable String unitAfter(String stem, String key) {
        String letters = key.replace("_", "");
        String start = stem.replace("_", "");
        if (!letters.startsWith(start)) {
            return null;
        }
        String unit = letters.substring(start.length());
        if (unit.startsWith("in")) {
            unit = unit.substring(2);
        }
        return unit.isEmpty() || !Double.isNaN(quantity.scale(unit)) ? unit : null;
    }

    /** Whether a heading that fits no column was probably meant for this one. */
    boolean resembles(String heading) {
        String key = key(heading);
        return Suggestions.closest(key, List.of(name(), stems.get(0))) != null
                || (needed && key.startsWith(stems.get(0) + "_"));
    }
}
