package org.crosslink.internal.input.scenario;

import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.orbits.Alpha5;
import org.crosslink.internal.input.text.Suggestions;
import org.jspecify.annotations.Nullable;

/** A group's {@code select}: the objects of a file that meet all its conditions. */
final class SatelliteFilter {
    private static final double MAX_ALTITUDE_KM = 10_000_000;

    private final List<CatalogueObject> all;
    private final @Nullable Instant date;
    private final Fields fields;
    private final List<CatalogueObject> kept;

    private SatelliteFilter(Value select, List<CatalogueObject> all, @Nullable Instant date) {
        this.all = all;
        this.date = date;
        kept = new ArrayList<>(all);
        fields = select.fields(
                "name",
                "norad_id",
                "exclude",
                "min_altitude_km",
                "max_altitude_km",
                "min_inclination_deg",
                "max_inclination_deg");
    }

    /** At least one of {@code all}, in its order. Orbits are judged as they are near the date, or else at their newest. */
    static List<CatalogueObject> apply(Value select, List<CatalogueObject> all, @Nullable Instant date) {
        SatelliteFilter selection = new SatelliteFilter(select, all, date);
        selection.fields.find("name").ifPresent(selection::keepNamed);
        selection.fields.find("norad_id").ifPresent(selection::keepNumbered);
        selection.fields.find("exclude").ifPresent(selection::exclude);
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
        kept.removeIf(matching(patterns, CatalogueObject::namesInFiles).negate());
    }

    /** It also takes a name as errors and plans give it, which may be or end in the catalogue number. */
    private void exclude(Value patterns) {
        kept.removeIf(matching(
                patterns,
                object -> Stream.concat(object.namesInFiles().stream(), Stream.of(object.name()))
                        .toList()));
    }

    private Predicate<CatalogueObject> matching(Value patterns, Function<CatalogueObject, List<String>> names) {
        Predicate<String> matcher = NamePatterns.matcher(
                patterns, all.stream().map(names).flatMap(List::stream).toList());
        return object -> names.apply(object).stream().anyMatch(matcher);
    }

    private void keepNumbered(Value numbers) {
        Set<Integer> known = all.stream().map(CatalogueObject::number).collect(Collectors.toSet());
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
        kept.removeIf(object -> !wanted.contains(object.number()));
    }

    private void keepWithin(String quantity, double most, ToDoubleFunction<NamedOrbit> measure) {
        double min = fields.number("min_" + quantity, 0, most, Double.NEGATIVE_INFINITY);
        double max = fields.number("max_" + quantity, Math.max(0, min), most, Double.POSITIVE_INFINITY);
        // What cannot be read of a faulty set is NaN, and so keeps it: it may be one that is wanted.
        kept.removeIf(object -> {
            double value = measure.applyAsDouble(object.near(date));
            return value < min || value > max;
        });
    }

    private String span(ToDoubleFunction<NamedOrbit> measure) {
        DoubleSummaryStatistics values = all.stream()
                .map(object -> object.near(date))
                .mapToDouble(measure)
                .filter(Double::isFinite)
                .summaryStatistics();
        return String.format(Locale.ROOT, "%.1f to %.1f", values.getMin(), values.getMax());
    }
}
