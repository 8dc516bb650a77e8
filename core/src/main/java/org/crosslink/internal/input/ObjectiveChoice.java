package org.crosslink.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Data;
import org.jspecify.annotations.Nullable;

/** An objective that was asked for by name, and where. */
public record ObjectiveChoice(Name name, Place place) {
    /** The objectives. */
    public enum Name {
        LATENCY,
        TRAFFIC,
        DELIVERY,
        THROUGHPUT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static List<String> labels() {
        return Stream.of(Name.values()).map(Name::label).toList();
    }

    public static ObjectiveChoice parse(String text, Place place) {
        int index = labels().indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw place.error(Place.quote(text) + " is not an objective", Suggestions.remedy(text, labels()));
        }
        return new ObjectiveChoice(Name.values()[index], place);
    }

    /** Null for an objective that is not about data, and for none. */
    public static Data.@Nullable Goal goal(@Nullable ObjectiveChoice choice) {
        if (choice == null) {
            return null;
        }
        return switch (choice.name) {
            case LATENCY, TRAFFIC -> null;
            case DELIVERY -> Data.Goal.DELIVERY;
            case THROUGHPUT -> Data.Goal.THROUGHPUT;
        };
    }

    public boolean usesDemand() {
        return name == Name.TRAFFIC || name == Name.THROUGHPUT;
    }
}
