package org.crosslink.internal.input.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosslink.internal.input.sight.Ends;
import org.crosslink.internal.input.sight.Source;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Sightlines;
import org.jspecify.annotations.Nullable;

/** A scenario's {@code visibility}: files of lines of sight, each with what it leaves out. */
final class SightSources {
    private SightSources() {}

    /** {@code rangeKm} is the value of {@code --range}. */
    static List<Source> read(Value visibility, @Nullable Double rangeKm) {
        if (visibility.items().isEmpty()) {
            throw visibility.invalid("with no file in it", "Name a file or a folder.");
        }
        return visibility.items().stream()
                .map(item -> source(item).withRangeKm(rangeKm))
                .toList();
    }

    private static Source source(Value item) {
        if (item.isScalar()) {
            return Source.of(item.existingPath(), item.text(), null);
        }
        Fields fields = item.fields("file", "pairs", "names", "range_km");
        Map<String, String> names = new HashMap<>();
        fields.entries("names").forEach(entry -> names.put(entry.key(), entry.text()));
        Value file = fields.require("file", "access.txt");
        return new Source(
                file.existingPath(),
                file.text(),
                null,
                fields.items("pairs").stream().map(SightSources::ends).toList(),
                names,
                rangeKm(fields, Family.CROSS),
                rangeKm(fields, Family.DOWN));
    }

    private static Ends ends(Value pair) {
        Fields ends = pair.fields("from", "to");
        return Ends.of(
                ends.require("from", "S1").text(), ends.require("to", "Denver").text());
    }

    private static double rangeKm(Fields source, Family family) {
        return source.find("range_km")
                .flatMap(range -> range.isScalar()
                        ? Optional.of(range)
                        : range.fields("cross", "down").find(family.label()))
                .map(range ->
                        Unit.KILOMETRES.parse(range.key(), range.text(), range.place(), 0, Sightlines.FARTHEST_KM))
                .orElse(Double.NaN);
    }
}
