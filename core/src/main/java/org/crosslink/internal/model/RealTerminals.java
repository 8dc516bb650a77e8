package org.crosslink.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of real terminals, beside the nodes' own. docs/reference/real-terminals.md has the model.
 *
 * @param isDeclared whether the input has any of their keys or options
 * @param acquisition how long both terminals must point at each other before a link is up
 * @param slewDegPerSecondByName for types, or for the families; a type that has none turns in no time
 * @param pointing null without orbits. With them it is there, whether or not anything is declared
 * @param inherited null unless the plan takes over from another. Then it has that plan's contacts, in this one's time,
 *     and no terminal begins to turn before time 0 but as they have it
 */
public record RealTerminals(
        boolean isDeclared,
        Transitions acquisition,
        Map<String, Double> slewDegPerSecondByName,
        @Nullable Pointing pointing,
        @Nullable Plan inherited) {
    public static final RealTerminals NONE = new RealTerminals(false, Transitions.INSTANT, Map.of(), null, null);

    public RealTerminals {
        slewDegPerSecondByName = Map.copyOf(slewDegPerSecondByName);
    }

    /** Infinite for a type whose angle takes no time. */
    public double slewDegPerSecond(String type) {
        return Family.lookUp(slewDegPerSecondByName, type, Double.POSITIVE_INFINITY);
    }

    public RealTerminals declared() {
        return new RealTerminals(true, acquisition, slewDegPerSecondByName, pointing, inherited);
    }

    public RealTerminals withAcquisition(Transitions other) {
        return new RealTerminals(true, other, slewDegPerSecondByName, pointing, inherited);
    }

    public RealTerminals withSlews(Map<String, Double> degPerSecondByName) {
        return new RealTerminals(true, acquisition, degPerSecondByName, pointing, inherited);
    }

    public RealTerminals withPointing(Pointing other) {
        return new RealTerminals(isDeclared, acquisition, slewDegPerSecondByName, other, inherited);
    }

    /** For the rest of the horizon from a time on. The earlier plan, if there is one, is already in the time of that rest. */
    public RealTerminals from(double laterSeconds, @Nullable Plan earlier) {
        return new RealTerminals(
                isDeclared,
                acquisition,
                slewDegPerSecondByName,
                pointing == null ? null : pointing.from(laterSeconds),
                earlier);
    }
}
