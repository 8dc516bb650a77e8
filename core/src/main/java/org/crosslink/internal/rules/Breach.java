package org.crosslink.internal.rules;

import static org.crosslink.internal.rules.Violation.amount;

import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Limit;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.rules.Violation.Rule;

/** One limit that a contact breaks: when it first does, and the worst that has been seen of it. */
final class Breach {
    static final double FORGIVEN_DEG = 0.02;
    private static final double FORGIVEN_KM = 0.1;
    private static final double FORGIVEN_SHARE_OF_RATE = 0.005;

    /** The words for a limit. The key is the one in a scenario file. */
    private record Wording(Rule rule, String key, String quantity, String unit) {}

    private final double firstSeconds;
    private Measure worst;
    private double worstSeconds;

    Breach(Measure measure, double seconds) {
        firstSeconds = seconds;
        worst = measure;
        worstSeconds = seconds;
    }

    /** Whether a limit is broken by more than rounding. */
    static boolean isShownBy(Measure measure) {
        double forgiven = switch (measure.limit()) {
            case EARTH, MAX_RANGE, MIN_RANGE -> FORGIVEN_KM;
            case TRACKING -> FORGIVEN_SHARE_OF_RATE * measure.bound();
            default -> FORGIVEN_DEG;
        };
        return !(measure.margin() >= -forgiven);
    }

    /** Takes note of a later instant. */
    void update(List<Measure> measures, double seconds) {
        for (Measure measure : measures) {
            if (measure.limit() == worst.limit()
                    && measure.node() == worst.node()
                    && measure.terminal() == worst.terminal()
                    && measure.margin() < worst.margin()) {
                worst = measure;
                worstSeconds = seconds;
            }
        }
    }

    Violation violation(Network network, Contact contact) {
        int node = worst.node() == Network.NONE ? contact.from() : worst.node();
        if (Double.isNaN(worst.margin())) {
            String problem = "a satellite has no position at " + amount(firstSeconds, "s");
            return Violation.of(network, Rule.LINE_OF_SIGHT, contact, node, firstSeconds, problem);
        }
        Wording words = wording(worst.limit());
        String subject = worst.terminal() != Network.NONE
                ? Violation.terminal(network, node, worst.terminal())
                : worst.node() != Network.NONE ? "the end at " + network.name(node) : "the link";
        boolean hadChoice = worst.terminal() != Network.NONE && contact.terminalAt(node) == Network.NONE;
        String problem =
                (hadChoice ? "no terminal can follow it throughout; the last that does, " + subject + "," : subject)
                        + " breaks " + words.key() + " from " + amount(firstSeconds, "s")
                        + (firstSeconds < contact.startSeconds() ? ", while it acquires" : "") + ": at "
                        + amount(worstSeconds, "s") + " " + words.quantity() + " is "
                        + amount(worst.value(), words.unit())
                        + ", which is " + amount(-worst.margin(), words.unit())
                        + (worst.value() < worst.bound() ? " below " : " above ") + amount(worst.bound(), words.unit());
        return Violation.of(network, words.rule(), contact, node, firstSeconds, problem);
    }

    private static Wording wording(Limit limit) {
        return switch (limit) {
            case EARTH -> new Wording(Rule.EARTH, "grazing_altitude_km", "its least altitude", "km");
            case MAX_RANGE -> new Wording(Rule.RANGE, "max_range_km", "the range", "km");
            case MIN_RANGE -> new Wording(Rule.RANGE, "min_range_km", "the range", "km");
            case SUN -> new Wording(Rule.SUN_EXCLUSION, "sun_exclusion_deg", "the angle to the Sun", "deg");
            case TRACKING -> new Wording(Rule.TRACKING_RATE, "max_tracking_deg_s", "the rate", "deg/s");
            case MIN_ELEVATION -> new Wording(Rule.ELEVATION, "min_elevation_deg", "the elevation", "deg");
            case MAX_ELEVATION -> new Wording(Rule.ELEVATION, "max_elevation_deg", "the elevation", "deg");
            case HORIZON -> new Wording(Rule.ELEVATION, "horizon", "the elevation", "deg");
            case AZIMUTH -> new Wording(Rule.FIELD_OF_REGARD, "azimuth_deg", "the azimuth", "deg");
            case ELEVATION -> new Wording(Rule.FIELD_OF_REGARD, "elevation_deg", "the elevation", "deg");
            case CONE -> new Wording(Rule.FIELD_OF_REGARD, "cone", "the angle from its axis", "deg");
        };
    }
}
