package org.crosslink.internal.output.export;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** The rates of {@code --rate}. A type has its own rate, else its family's, else the one for all. */
public final class Rates {
    static final String TERRESTRIAL = "terrestrial";

    private static final Place PLACE = Place.option("--rate");
    private static final String ALL = "";
    private static final long DEFAULT_BITS_PER_SECOND = 1_000_000;
    /** One byte a second, the least that ION takes. */
    private static final long MIN_BITS_PER_SECOND = 8;

    private static final long MAX_BITS_PER_SECOND = 1_000_000_000_000_000L;

    /** The option takes these units after a prefix in either case, where a scenario would ask what is meant. */
    private static final Pattern TERSE = Pattern.compile("([\\d.]+\\s*[kmgt]?)(bps|b/s|B/s)");

    private final Map<String, Long> bitsPerSecondByName = new HashMap<>();

    private Rates() {}

    /** Reads {@code 100Mbps}, {@code cross=1Gbps,terrestrial=10Gbps}, or both at once; null sets no rate. */
    public static Rates parse(@Nullable String text, Network network) {
        Set<String> known = new TreeSet<>(network.types());
        known.addAll(List.of(Family.CROSS.label(), Family.DOWN.label(), TERRESTRIAL));
        Rates rates = new Rates();
        for (String part : text == null ? new String[0] : text.split(",", -1)) {
            int equals = part.lastIndexOf('=');
            String name = equals < 0
                    ? ALL
                    : Names.of("type", List.copyOf(known))
                            .spelling(part.substring(0, equals).strip());
            if (equals >= 0 && !known.contains(name)) {
                throw PLACE.error("there are no links of type " + Place.quote(name), Suggestions.remedy(name, known));
            }
            if (rates.bitsPerSecondByName.put(
                            name, parseRate(part.substring(equals + 1).strip()))
                    != null) {
                throw PLACE.error(Place.quote(part) + " sets a rate that is already set", "Keep one.");
            }
        }
        return rates;
    }

    private static long parseRate(String text) {
        Matcher terse = TERSE.matcher(text);
        String spelled = terse.matches() ? terse.group(1) + (terse.group(2).equals("B/s") ? "byte/s" : "bit/s") : text;
        long bits = toBits(DataMeasure.RATE.parseFinite("the rate", spelled, PLACE));
        if (bits < MIN_BITS_PER_SECOND || bits > MAX_BITS_PER_SECOND) {
            throw PLACE.error("the rate " + Place.quote(text) + " is out of range", "Use 8bps to 1000Tbps.");
        }
        return bits;
    }

    /** In decimal, so that rounding down takes no bit from a rate such as 8.2 Mbit/s. */
    private static long toBits(double mbps) {
        return BigDecimal.valueOf(mbps).scaleByPowerOfTen(6).longValue();
    }

    /**
     * The rate of a link of a terminal type, or of {@link #TERRESTRIAL}: the option's, else the scenario's.
     *
     * @param scenarioMbps infinite if the scenario gives none
     */
    long bitsPerSecond(String type, double scenarioMbps) {
        return Objects.requireNonNullElseGet(
                given(type), () -> Double.isFinite(scenarioMbps) ? toBits(scenarioMbps) : DEFAULT_BITS_PER_SECOND);
    }

    private @Nullable Long given(String type) {
        Family family = Family.of(type);
        Long own = bitsPerSecondByName.get(type);
        if (own == null && family != null) {
            own = bitsPerSecondByName.get(family.label());
        }
        return own != null ? own : bitsPerSecondByName.get(ALL);
    }

    /** Whether a link gets the default, as neither the option nor the scenario limits it. */
    boolean isDefault(String type, double scenarioMbps) {
        return given(type) == null && Double.isInfinite(scenarioMbps);
    }

    static void warnOfExcess(Set<String> types, RouterLimits router, Consumer<String> warnings) {
        if (!types.isEmpty()) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s holds at most %,d B/s (%,.1f Gbit/s), so %s links are written with that rate.",
                    router.name(),
                    router.mostBitsPerSecond() / Byte.SIZE,
                    router.mostBitsPerSecond() / 1e9,
                    quoted(types)));
        }
    }

    static void warnOfDefaults(Set<String> types, Consumer<String> warnings) {
        if (!types.isEmpty()) {
            warnings.accept("no rate is given for " + quoted(types) + " links, so they get 1 Mbit/s. Set"
                    + " rates with --rate, as in cross=1Gbps,down=100Mbps,terrestrial=10Gbps.");
        }
    }

    private static String quoted(Set<String> types) {
        return types.stream().map(Place::quote).collect(Collectors.joining(", "));
    }
}
