package org.crosslink.internal.input.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A column that a reader looks for. */
public final class Column {
    final Quantity quantity;
    final boolean needed;
    /** The headings that it may have, as {@link #key}s without a unit; the first is its own. */
    private final List<String> stems;

    /** Headings that it takes only for want of the others, the likeliest first. */
    private final List<String> fallbacks;
    /** Words that a heading may have besides. */
    private final Set<String> qualifiers;

    private Column(
            Quantity quantity, boolean needed, List<String> stems, List<String> fallbacks, Set<String> qualifiers) {
        this.quantity = quantity;
        this.needed = needed;
        this.stems = stems;
        this.fallbacks = fallbacks;
        this.qualifiers = qualifiers;
    }

    /** A column that a table must have, under any of these headings, which are given without a unit. */
    public static Column needed(Quantity quantity, String... headings) {
        return new Column(quantity, true, List.of(headings), List.of(), Set.of());
    }

    /** A column that a table may have. */
    public static Column optional(Quantity quantity, String... headings) {
        return new Column(quantity, false, List.of(headings), List.of(), Set.of());
    }

    /** The same column, in a table that may do without it. */
    public Column asOptional() {
        return new Column(quantity, false, stems, fallbacks, qualifiers);
    }

    /** The same column, which takes the first of these headings in a table that has none of its own. */
    public Column orElse(String... headings) {
        return new Column(quantity, needed, stems, List.of(headings), qualifiers);
    }

    /** The same column, also under headings that have these words besides, unless another heading has none. */
    public Column qualifiedBy(String... words) {
        return new Column(quantity, needed, stems, fallbacks, Set.of(words));
    }

    /** Its heading in a clean file. */
    public String name() {
        return quantity.unit().isEmpty() || quantity == Quantity.ANGLE
                ? stems.get(0)
                : stems.get(0) + "_" + quantity.unit();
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
        return match(heading).fit();
    }

    /** The unit that a fitting heading gives, or empty. */
    String unit(String heading) {
        return match(heading).unit();
    }

    private record Match(int fit, String unit) {}

    private Match match(String heading) {
        String key = key(heading);
        int qualifiedFit = fallbacks.size() + 1;
        for (int i = 0; i < stems.size(); i++) {
            String unit = unitAfter(stems.get(i), key);
            if (unit != null) {
                return new Match(qualifiedFit + (key.equals(name()) ? 3 : i == 0 ? 2 : 1), unit);
            }
        }
        String bare = qualifiers.isEmpty()
                ? key
                : Stream.of(key.split("_", -1))
                        .filter(word -> !qualifiers.contains(word))
                        .collect(Collectors.joining("_"));
        for (int i = 0; i < stems.size() + fallbacks.size(); i++) {
            int fallback = i - stems.size();
            String unit = unitAfter(fallback < 0 ? stems.get(i) : fallbacks.get(fallback), bare);
            if (unit != null) {
                return new Match(fallback < 0 ? qualifiedFit : fallbacks.size() - fallback, unit);
            }
        }
        return new Match(0, "");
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

    /** What to do about a heading that {@link #resembles} it. Mere renaming must not change a unit or a time scale. */
    String remedyFor(String heading) {
        if (quantity.unit().isEmpty() || !key(heading).startsWith(stems.get(0) + "_")) {
            return "Did you mean " + Place.quote(name()) + "?"
                    + (quantity.unit().isEmpty() || key(heading).endsWith("_" + quantity.unit())
                            ? ""
                            : " That is in " + quantity.unit() + ".");
        }
        String wanted = switch (quantity) {
            case TIME -> "seconds, or dates in UTC";
            case ANGLE -> "degrees, with north and east positive";
            default -> quantity.unit();
        };
        return "If it is " + Place.quote(name()) + ", convert its values to " + wanted + ", and then head it so.";
    }

    /** Whether a heading that fits no column was probably meant for this one. */
    boolean resembles(String heading) {
        String key = key(heading);
        return Suggestions.closest(key, List.of(name(), stems.get(0))) != null
                || (needed && key.startsWith(stems.get(0) + "_"));
    }
}
