package org.crosslink.internal.failure;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;

/**
 * The start of a step, at which an earlier plan hands over to a new one, and where the terminals point then.
 *
 * <pre>
 *                      joint
 *   up        ===========|======     goes on without a break
 *   turning        ......|..====     can be up when it was going to be
 *   any other            |......==   can be up one transition later
 * </pre>
 */
public final class Joint {
    private final Scenario scenario;
    private final int step;
    private final long jointMillis;
    private final long[] transitionMillis;
    /** The contacts that are over. */
    private final List<Contact> ended = new ArrayList<>();
    /** By link. One that ends just at the joint still has its terminals in place. */
    private final Map<Long, Contact> up = new HashMap<>();
    /** By link, how long after the joint it has turned. */
    private final Map<Long, Long> turningMillis = new HashMap<>();

    /** Takes a plan that is legal until the joint. It may have begun before time 0, and may go on after the horizon. */
    public Joint(Scenario scenario, Plan earlier, int step) {
        this.scenario = scenario;
        this.step = step;
        jointMillis = step * scenario.timeline().stepMillis();
        transitionMillis = scenario.transitions().millisByType(scenario.network());
        double joint = jointMillis / 1000.0;
        for (Contact contact : earlier.contacts()) {
            long link = contact.link();
            if (contact.endSeconds() < joint) {
                ended.add(contact);
            } else if (contact.startSeconds() < joint) {
                up.put(link, contact);
            } else {
                // Up to a whole millisecond, but not for the error of a decimal fraction.
                long readyMillis = (long) Math.ceil(Math.rint(contact.startSeconds() * 1e6) / 1000) - jointMillis;
                if (readyMillis < transitionMillis[contact.type()]) {
                    turningMillis.putIfAbsent(link, readyMillis);
                }
            }
        }
    }

    /** The rest of the horizon as a problem of its own. A link is hidden in the steps that start before it can be up. */
    public Scenario remainder() {
        Timeline whole = scenario.timeline();
        Instant start = whole.start() == null ? null : whole.start().plusMillis(jointMillis);
        Positions positions = scenario.positions();
        Visibility visibility = new Visibility() {
            @Override
            public Sightlines at(int later) {
                return hideUnready(scenario.visibility().at(step + later), later);
            }

            @Override
            public Sightlines among(int later, int[] pairs) {
                return hideUnready(scenario.visibility().among(step + later, pairs), later);
            }
        };
        return new Scenario(
                scenario.network(),
                new Timeline(whole.stepSeconds(), whole.steps() - step, start),
                visibility,
                scenario.transitions(),
                scenario.weights(),
                positions == null ? null : later -> positions.earthFixedKm(step + later),
                scenario.shells(),
                scenario.demand(),
                scenario.pins(),
                scenario.caps());
    }

    /** The steps at the start of the remainder in which some links are hidden. */
    int openingSteps() {
        long longest = Arrays.stream(transitionMillis).max().orElse(0);
        long steps = Math.floorDiv(longest - 1, scenario.timeline().stepMillis()) + 1;
        return (int) Math.min(steps, scenario.timeline().steps() - step);
    }

    private Sightlines hideUnready(Sightlines lines, int later) {
        if (later >= openingSteps()) {
            return lines;
        }
        long millis = later * scenario.timeline().stepMillis();
        return lines.without(scenario.network(), pair -> {
            int hidden = 0;
            for (int types = scenario.network().sharedTypes(Pair.low(pair), Pair.high(pair));
                    types != 0;
                    types &= types - 1) {
                int type = Integer.numberOfTrailingZeros(types);
                long link = Link.of(pair, type);
                if (!up.containsKey(link) && turningMillis.getOrDefault(link, transitionMillis[type]) > millis) {
                    hidden |= 1 << type;
                }
            }
            return hidden;
        });
    }

    /**
     * The earlier plan until the joint, and then a legal plan of the remainder.
     *
     * <p>That plan may have turned terminals before its time 0, for a link that was up or turning. This is made true
     * where it can be, by letting the link go on; otherwise the link waits for a whole transition. Hiding by whole steps
     * also holds links back for too long, so each starts as early as its terminals allow.
     */
    Plan join(Plan later) {
        Opening opening = new Opening(scenario, step, openingSteps(), later);
        Map<Long, Contact> stillUp = new HashMap<>(up);
        Map<Long, Long> stillTurning = new HashMap<>(turningMillis);
        List<Contact> joined = new ArrayList<>(ended);
        for (Contact contact : later.contacts()) {
            long link = contact.link();
            double end = (jointMillis + contact.endMillis()) / 1000.0;
            Contact before = stillUp.get(link);
            if (before != null && opening.earliestStartMillis(contact, 0) == 0) {
                stillUp.remove(link);
                opening.start(contact, 0);
                joined.add(contact.during(before.startSeconds(), end));
            } else {
                Long turned = stillTurning.remove(link);
                long startMillis = opening.earliestStartMillis(
                        contact, turned == null ? transitionMillis[contact.type()] : turned);
                opening.start(contact, startMillis);
                joined.add(contact.during((jointMillis + startMillis) / 1000.0, end));
            }
        }
        stillUp.values().forEach(contact -> joined.add(contact.during(contact.startSeconds(), jointMillis / 1000.0)));
        return new Plan(joined.stream()
                .map(contact -> contact.during(Math.max(0, contact.startSeconds()), contact.endSeconds()))
                .filter(contact -> contact.startSeconds() < contact.endSeconds())
                .toList());
    }
}
