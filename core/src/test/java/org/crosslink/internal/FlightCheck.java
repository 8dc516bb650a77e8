package org.crosslink.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.FieldOfRegard;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Follows real terminals second by second. Of the geometry it asks only about instants, and it shares nothing with the
 * searches or the rules.
 */
public final class FlightCheck {
    private static final double ROUNDING = 1e-6;

    private final Scenario scenario;
    private final Network network;
    private final @Nullable Pointing pointing;

    public FlightCheck(Scenario scenario) {
        this.scenario = scenario;
        network = scenario.network();
        pointing = scenario.realTerminals().pointing();
    }

    /** What keeps a plan from being flown, in words. */
    public List<String> faults(Plan plan) {
        List<String> faults = new ArrayList<>();
        Map<List<Integer>, Contact> latest = new HashMap<>();
        for (Contact contact : plan.contacts()) {
            if (!contact.namesTerminals()) {
                return List.of(contact + " names no terminals");
            }
            faults.addAll(faults(contact));
            for (int node : List.of(contact.from(), contact.to())) {
                Contact earlier = latest.put(List.of(node, contact.terminalAt(node)), contact);
                if (earlier != null && !hasTimeToTurn(node, earlier, contact)) {
                    faults.add(network.name(node) + " cannot turn from " + earlier + " to " + contact);
                }
            }
        }
        return faults;
    }

    /** Those of one contact and its acquisition. */
    public List<String> faults(Contact contact) {
        double aimed = Math.max(0, aimedSeconds(contact));
        int stepSeconds = scenario.timeline().stepSeconds();
        for (int step = (int) (aimed / stepSeconds); step * stepSeconds < contact.endSeconds(); step++) {
            Visibility.Probe probe = (step + 1) * stepSeconds > contact.startSeconds()
                    ? scenario.visibility().probe(step)
                    : scenario.visibility().apartFromGeometry(step);
            if (probe.rangeKm(contact.from(), contact.to(), contact.type()) < 0) {
                return List.of(contact + " is not listed in step " + step);
            }
        }
        return DoubleStream.concat(
                        DoubleStream.iterate(aimed, seconds -> seconds < contact.endSeconds(), seconds -> seconds + 1),
                        DoubleStream.of(contact.endSeconds()))
                .boxed()
                .flatMap(seconds ->
                        broken(contact, seconds).map(measure -> contact + " at " + seconds + " s: " + measure))
                .limit(1)
                .toList();
    }

    private Stream<Measure> broken(Contact contact, double seconds) {
        return pointing == null
                ? Stream.empty()
                : pointing.measures(contact.from(), contact.to(), contact.type(), seconds).stream()
                        .filter(measure -> measure.terminal() == Network.NONE
                                || measure.terminal() == contact.terminalAt(measure.node()))
                        .filter(measure -> !(measure.margin() > -ROUNDING));
    }

    /** Whether the terminal that two contacts share at a node can serve the one next after the other. */
    public boolean hasTimeToTurn(int node, Contact earlier, Contact later) {
        return turnSeconds(node, earlier, later) + ROUNDING >= earlier.endSeconds();
    }

    /** When that terminal must begin to turn, at the latest. Without an earlier contact it need not slew. */
    public double turnSeconds(int node, @Nullable Contact earlier, Contact later) {
        String type = network.types().get(later.type());
        double degrees = pointing == null || earlier == null
                ? 0
                : slewDeg(
                        network.terminalsOf(node)
                                .get(later.terminalAt(node))
                                .field()
                                .azimuth(),
                        pointing.direction(node, earlier.otherEnd(node), earlier.endSeconds()),
                        pointing.direction(node, later.otherEnd(node), aimedSeconds(later)));
        return aimedSeconds(later)
                - scenario.transitions().millis(type) / 1000.0
                - degrees / scenario.realTerminals().slewDegPerSecond(type);
    }

    /** When a contact's acquisition starts. */
    private double aimedSeconds(Contact contact) {
        return contact.startSeconds()
                - scenario.realTerminals().acquisition().millis(network.types().get(contact.type())) / 1000.0;
    }

    private static double slewDeg(FieldOfRegard.@Nullable Span azimuths, Direction from, Direction to) {
        if (azimuths == null) {
            double chord = Math.hypot(Math.hypot(from.x() - to.x(), from.y() - to.y()), from.z() - to.z());
            return Math.toDegrees(2 * Math.asin(Math.min(1, chord / 2)));
        }
        double middle = azimuths.widthDeg() < 360 ? azimuths.fromDeg() + azimuths.widthDeg() / 2 : from.azimuthDeg();
        double swing =
                Math.IEEEremainder(to.azimuthDeg() - middle, 360) - Math.IEEEremainder(from.azimuthDeg() - middle, 360);
        return Math.max(Math.abs(swing), Math.abs(to.elevationDeg() - from.elevationDeg()));
    }
}
