package org.crosslink.internal.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;

/** Times, lengths and broken limits as an operator reads them. A limit goes by its key in a scenario file. */
final class Words {
    /**
     * The words for one limit.
     *
     * @param value with a place for the amount
     */
    private record Phrase(String title, String value, String key, String unit, int decimals) {}

    private Words() {}

    static String seconds(double seconds) {
        return number(seconds, 3) + " s";
    }

    static String km(double km) {
        return number(km, 1) + " km";
    }

    static String mbps(double mbps) {
        return plain(new BigDecimal(mbps, new MathContext(6))) + " Mbit/s";
    }

    /** As in "Sun at A: 1.5 deg off the line, 3.5 below sun_exclusion_deg (5)". */
    static String broken(Network network, Measure measure) {
        Phrase phrase = phrase(measure);
        double missed = -measure.margin();
        String rounded = number(missed, phrase.decimals());
        return phrase.title() + (measure.node() == Network.NONE ? "" : " at " + network.name(measure.node())) + ": "
                + (measure.terminal() == Network.NONE ? "" : "for " + terminal(network, measure) + ", ")
                + phrase.value().replace("#", number(measure.value(), phrase.decimals()) + " " + phrase.unit())
                + ", "
                + (missed <= 0
                        ? "at the very edge of "
                        : (rounded.equals("0") ? plain(new BigDecimal(missed, new MathContext(1))) : rounded)
                                + (measure.value() < measure.bound() ? " below " : " above "))
                + limit(measure);
    }

    private static String terminal(Network network, Measure measure) {
        return "terminal "
                + network.terminalsOf(measure.node()).get(measure.terminal()).name();
    }

    /** As in "azimuth_deg (80)". */
    static String limit(Measure measure) {
        Phrase phrase = phrase(measure);
        return phrase.key() + " (" + number(measure.bound(), phrase.decimals()) + ")";
    }

    private static Phrase phrase(Measure measure) {
        return switch (measure.limit()) {
            case EARTH -> new Phrase("Earth", "the line dips to #", "grazing_altitude_km", "km", 1);
            case MAX_RANGE -> new Phrase("Range", "#", "max_range_km", "km", 1);
            case MIN_RANGE -> new Phrase("Range", "#", "min_range_km", "km", 1);
            case SUN -> new Phrase("Sun", "# off the line", "sun_exclusion_deg", "deg", 2);
            case TRACKING -> new Phrase("Tracking", "#", "max_tracking_deg_s", "deg/s", 4);
            case MIN_ELEVATION -> new Phrase("Elevation", "#", "min_elevation_deg", "deg", 2);
            case MAX_ELEVATION -> new Phrase("Elevation", "#", "max_elevation_deg", "deg", 2);
            case HORIZON -> new Phrase("Elevation", "#", "the horizon", "deg", 2);
            case AZIMUTH -> new Phrase("Field of regard", "azimuth #", "azimuth_deg", "deg", 2);
            case ELEVATION -> new Phrase("Field of regard", "elevation #", "elevation_deg", "deg", 2);
            case CONE -> new Phrase("Field of regard", "# off its axis", "half_angle_deg", "deg", 2);
        };
    }

    private static String number(double value, int decimals) {
        return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
