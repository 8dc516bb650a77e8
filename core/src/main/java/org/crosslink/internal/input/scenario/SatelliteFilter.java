package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.orbits.Alpha5;
import org.crosslink.internal.input.text.Suggestions;

/** A group's {@code select}: the objects of a file that meet all its conditions. */
final class SatelliteFilter {
    private static final double MAX_ALTITUDE_KM = 10_000_000;

    private final List<NamedOrbit> all;
    private final Fields fields;
    private final List<NamedOrbit> kept;

    private SatelliteFilter(Value select, List<NamedOrbit> all) {
        this.all = all;
        kept = new ArrayList<>(all);
        fields = select.fields(
                "name", "norad_id", "min_altitude_km", "max_altitude_km", "min_inclination_deg", "max_inclination_deg");
    }

    /** At least one of {@code all}, in its order. */
    static List<NamedOrbit> apply(Value select, List<NamedOrbit> all) {
        SatelliteFilter selection = new SatelliteFilter(select, all);
        selection.fields.find("name").ifPresent(selection::keepNamed);
        selection.fields.find("norad_id").ifPresent(selection::keepNumbered);
        selection.keepWithin("altitude_km", MAX_ALTITUDE_KM, NamedOrbit::altitudeKm);
        selection.keepWithin("inclination_deg", 180, NamedOrbit::inclinationDeg);
        if (selection.kept.isEmpty()) {
            throw select.place()
                    .error(
                            "select keeps none of the file's " + all.size() + " objects",
                            "Widen it: their altitudes are " + selection.span(NamedOrbit::altitudeKm)
                                    + " km, and their inclinations " + selection.span(NamedOrbit::inclinationDeg)
                                    + " degrees.");
        }
        return selection.kept;
    }

    private void keepNamed(Value patterns) {
        Predicate<String> matcher = NamePatterns.matcher(
                patterns, all.stream().map(NamedOrbit::name).toList());
        kept.removeIf(object -> !matcher.test(object.name()));
    }

    private void keepNumbered(Value numbers) {
        Set<Integer> known = all.stream().map(NamedOrbit::catalogueNumber).collect(Collectors.toSet());
        Set<Integer> wanted = new HashSet<>();
        for (Value item : numbers.items()) {
            int alpha5 = Alpha5.parse(item.text());
            int number = alpha5 == NamedOrbit.NO_NUMBER ? item.integer(0, NamedOrbit.MAX_NUMBER) : alpha5;
            if (!known.contains(number)) {
                List<String> choices = known.stream()
                        .filter(other -> other != NamedOrbit.NO_NUMBER)
                        .sorted()
                        .map(String::valueOf)
                        .toList();
                throw item.invalid(
                        "which matches no object of the file",
                        choices.isEmpty()
                                ? "The file has no catalogue numbers: select by name."
                                : Suggestions.remedy(item.text(), choices));
            }
            wanted.add(number);
        }
        kept.removeIf(object -> !wanted.contains(object.catalogueNumber()));
    }

    private void keepWithin(String quantity, double most, ToDoubleFunction<NamedOrbit> measure) {
        double min = fields.number("min_" + quantity, 0, most, Double.NEGATIVE_INFINITY);
        double max = fields.number("max_" + quantity, Math.max(0, min), most, Double.POSITIVE_INFINITY);
        kept.removeIf(set -> measure.applyAsDouble(set) < min || measure.applyAsDouble(set) > max);
    }

    private String span(ToDoubleFunction<NamedOrbit> measure) {
        DoubleSummaryStatistics values = all.stream().mapToDouble(measure).summaryStatistics();
        return String.format(Locale.ROOT, "%.1f to %.1f", values.getMin(), values.getMax());
    }
}
