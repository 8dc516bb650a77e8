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
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.jspecify.annotations.Nullable;

/** Data rates by terminal type. A type has its own rate, else its family's, else the one for all. */
public final class Rates {
    static final String TERRESTRIAL = "terrestrial";

    private static final Place PLACE = Place.option("--rate");
    private static final String ALL = "";
    private static final long DEFAULT_BITS_PER_SECOND = 1_000_000;
    /** One byte a second, the least that ION takes. */
    private static final long MIN_BITS_PER_SECOND = 8;

    private static final long MAX_BITS_PER_SECOND = 1_000_000_000_000_000L;
    private static final Pattern RATE =
            Pattern.compile("(\\d{1,16}(?:\\.\\d{1,9})?)\\s*((?i:[kmgt]?))(bps|bit/s|b/s|B/s)");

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
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            throw PLACE.error(
                    Place.quote(text) + " is not a data rate",
                    "Write a number with a unit, such as 9600bps, 2.5Mbps or 1Gbps, or for bytes 125kB/s.");
        }
        int thousands =
                rate.group(2).isEmpty() ? 0 : 1 + "kmgt".indexOf(rate.group(2).toLowerCase(Locale.ROOT));
        BigDecimal bits = new BigDecimal(rate.group(1))
                .scaleByPowerOfTen(3 * thousands)
                .multiply(BigDecimal.valueOf(rate.group(3).equals("B/s") ? Byte.SIZE : 1));
        if (bits.doubleValue() < MIN_BITS_PER_SECOND || bits.doubleValue() > MAX_BITS_PER_SECOND) {
            throw PLACE.error("the rate " + Place.quote(text) + " is out of range", "Use 8bps to 1000Tbps.");
        }
        return bits.longValue();
    }

    /** The rate of a terminal type, or of {@link #TERRESTRIAL}. */
    long bitsPerSecond(String type) {
        return Objects.requireNonNullElse(given(type), DEFAULT_BITS_PER_SECOND);
    }

    private @Nullable Long given(String type) {
        Family family = Family.of(type);
        Long own = bitsPerSecondByName.get(type);
        if (own == null && family != null) {
            own = bitsPerSecondByName.get(family.label());
        }
        return own != null ? own : bitsPerSecondByName.get(ALL);
    }

    void warnOfExcess(Set<String> typesInUse, RouterLimits router, Consumer<String> warnings) {
        List<String> tooFast = typesInUse.stream()
                .filter(type -> bitsPerSecond(type) > router.mostBitsPerSecond())
                .map(Place::quote)
                .toList();
        if (!tooFast.isEmpty()) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s holds at most %,d B/s (%,.1f Gbit/s), so %s links are written with that rate.",
                    router.name(),
                    router.mostBitsPerSecond() / Byte.SIZE,
                    router.mostBitsPerSecond() / 1e9,
                    String.join(", ", tooFast)));
        }
    }

    void warnOfDefaults(Set<String> typesInUse, Consumer<String> warnings) {
        List<String> unset = typesInUse.stream()
                .filter(type -> given(type) == null)
                .map(Place::quote)
                .toList();
        if (!unset.isEmpty()) {
            warnings.accept("no rate is given for " + String.join(", ", unset) + " links, so they get 1 Mbit/s. Set"
                    + " rates with --rate, as in cross=1Gbps,down=100Mbps,terrestrial=10Gbps.");
        }
    }
}
