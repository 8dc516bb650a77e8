package org.crosslink.internal.io.scenario;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.crosslink.internal.io.text.Suggestions;
import org.crosslink.internal.orbit.ElementSet;

/** A group's {@code select}: the objects of a file that meet all its conditions. */
final class Selection {
    private static final double MAX_ALTITUDE_KM = 10_000_000;
    private static final int MAX_CATALOGUE_NUMBER = 999_999_999;

    private final List<ElementSet> all;
    private final Fields fields;
    private final List<ElementSet> kept;

    private Selection(Value select, List<ElementSet> all) {
        this.all = all;
        kept = new ArrayList<>(all);
        fields = select.fields(
                "name", "norad_id", "min_altitude_km", "max_altitude_km", "min_inclination_deg", "max_inclination_deg");
    }

    /** At least one of {@code all}, in its order. */
    static List<ElementSet> apply(Value select, List<ElementSet> all) {
        Selection selection = new Selection(select, all);
        selection.keepAnyOf("name", Selection::byName);
        selection.keepAnyOf("norad_id", Selection::byNumber);
        selection.keepWithin("altitude_km", MAX_ALTITUDE_KM, ElementSet::altitudeKm);
        selection.keepWithin("inclination_deg", 180, ElementSet::inclinationDeg);
        if (selection.kept.isEmpty()) {
            throw select.place()
                    .error(
                            "select keeps none of the file's " + all.size() + " objects",
                            "Widen it: their altitudes are " + selection.span(ElementSet::altitudeKm)
                                    + " km, and their inclinations " + selection.span(ElementSet::inclinationDeg)
                                    + " degrees.");
        }
        return selection.kept;
    }

    /** Every item must match something, so that a slip in a list does not lose a satellite unnoticed. */
    private void keepAnyOf(String key, Function<Value, Predicate<ElementSet>> condition) {
        if (fields.find(key).isEmpty()) {
            return;
        }
        Set<ElementSet> matched = new HashSet<>();
        for (Value item : fields.items(key)) {
            List<ElementSet> matches =
                    all.stream().filter(condition.apply(item)).toList();
            if (matches.isEmpty()) {
                List<String> known = all.stream()
                        .map(set -> key.equals("name") ? set.name() : Integer.toString(set.catalogueNumber()))
                        .filter(word -> !word.isEmpty())
                        .distinct()
                        .toList();
                throw item.invalid("which matches no object of the file", Suggestions.remedy(item.text(), known));
            }
            matched.addAll(matches);
        }
        kept.retainAll(matched);
    }

    private void keepWithin(String quantity, double most, ToDoubleFunction<ElementSet> measure) {
        double min = fields.number("min_" + quantity, 0, most, Double.NEGATIVE_INFINITY);
        double max = fields.number("max_" + quantity, Math.max(0, min), most, Double.POSITIVE_INFINITY);
        kept.removeIf(set -> measure.applyAsDouble(set) < min || measure.applyAsDouble(set) > max);
    }

    private String span(ToDoubleFunction<ElementSet> measure) {
        DoubleSummaryStatistics values = all.stream().mapToDouble(measure).summaryStatistics();
        return String.format(Locale.ROOT, "%.1f to %.1f", values.getMin(), values.getMax());
    }

    private static Predicate<ElementSet> byNumber(Value item) {
        int number = item.integer(0, MAX_CATALOGUE_NUMBER);
        return set -> set.catalogueNumber() == number;
    }

    private static Predicate<ElementSet> byName(Value item) {
        String pattern = item.text().toLowerCase(Locale.ROOT);
        return set -> matches(pattern, set.name().toLowerCase(Locale.ROOT));
    }

    /** Wildcards {@code *} and {@code ?}. Only the last star is ever retried, so no pattern takes long. */
    private static boolean matches(String pattern, String name) {
        int p = 0;
        int n = 0;
        int afterStar = -1;
        int retryFrom = 0;
        while (n < name.length()) {
            if (pattern.startsWith("*", p)) {
                afterStar = ++p;
                retryFrom = n;
            } else if (pattern.startsWith("?", p) || pattern.regionMatches(p, name, n, 1)) {
                p++;
                n++;
            } else if (afterStar >= 0) {
                p = afterStar;
                n = ++retryFrom;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }
}
