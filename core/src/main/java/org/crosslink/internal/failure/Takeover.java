package org.crosslink.internal.failure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.AcquisitionCaps;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Data;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Store;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.objective.delivery.Holdings;
import org.crosslink.internal.rules.Acquisitions;
import org.crosslink.internal.rules.EarlyStarts;
import org.crosslink.internal.rules.TerminalLedger;
import org.jspecify.annotations.Nullable;

/**
 * The start of a step, at which an earlier plan hands over to a new one, and where the terminals point then.
 *
 * <pre>
 *                    takeover
 *   up        ===========|======     goes on without a break
 *   turning        ......|..====     can be up when it was going to be
 *   any other            |......==   can be up one transition later
 * </pre>
 */
public final class Takeover {
    private final Scenario scenario;
    private final int step;
    private final long takeoverMillis;
    private final TerminalLedger terminals;

    /** Whether the searches know where each terminal points, so that no link need be hidden or moved afterwards. */
    private final boolean inheritsTerminals;

    private final Plan earlier;
    /** The contacts that are over. */
    private final List<Contact> ended = new ArrayList<>();
    /** By link. One that ends just at the takeover still has its terminals in place. */
    private final Map<Long, Contact> up = new HashMap<>();
    /** By link, how long after the takeover it has turned. */
    private final Map<Long, Long> turningMillis = new HashMap<>();

    /** Takes a plan that is legal until the takeover. It may have begun before time 0, and may go on after the horizon. */
    public Takeover(Scenario scenario, Plan earlier, int step) {
        this.scenario = scenario;
        this.step = step;
        takeoverMillis = step * scenario.timeline().stepMillis();
        terminals = TerminalLedger.of(scenario);
        this.earlier = earlier;
        inheritsTerminals = scenario.tellsTerminalsApart();
        double takeoverSeconds = takeoverMillis / 1000.0;
        for (Contact contact : earlier.contacts()) {
            long link = contact.link();
            if (contact.endSeconds() < takeoverSeconds) {
                ended.add(contact);
            } else if (contact.startSeconds() < takeoverSeconds) {
                up.put(link, contact);
            } else {
                long readyMillis = Replay.millisAtOrAfter(contact.startSeconds()) - takeoverMillis;
                if (readyMillis < terminals.readyMillis(contact.type(), 0)) {
                    turningMillis.putIfAbsent(link, readyMillis);
                }
            }
        }
    }

    /** The rest of the horizon as a problem of its own. Unless it tells terminals apart, a link is hidden in the steps that start before it can be up. */
    public Scenario remainder() {
        Visibility visibility = new Visibility() {
            @Override
            public Sightlines at(int later) {
                return hideUnready(scenario.visibility().at(step + later), later);
            }

            @Override
            public Sightlines among(int later, int[] pairs) {
                return hideUnready(scenario.visibility().among(step + later, pairs), later);
            }

            @Override
            public Probe probe(int later) {
                return later < stepsWithHiddenLinks()
                        ? Visibility.super.probe(later)
                        : scenario.visibility().probe(step + later);
            }

            @Override
            public Probe apartFromGeometry(int later) {
                return later < stepsWithHiddenLinks()
                        ? probe(later)
                        : scenario.visibility().apartFromGeometry(step + later);
            }
        };
        Scenario rest = scenario.fromStep(step);
        return rest.withRealTerminals(
                        scenario.realTerminals().from(takeoverMillis / 1000.0, earlier.from(takeoverMillis)))
                .withVisibility(visibility)
                .withCaps(capsLeft())
                .withData(withHoldings(rest.data()));
    }

    /** Each satellite starts with what it holds at the takeover, on the earlier plan's best routes. */
    private Data withHoldings(Data data) {
        if (data.goal() != Data.Goal.DELIVERY || step == 0) {
            return data;
        }
        Holdings holdings = Holdings.of(
                scenario, earlier.within((double) scenario.timeline().horizonSeconds()));
        Map<Integer, Store> stores = new HashMap<>(data.stores());
        stores.replaceAll((satellite, store) -> new Store(
                store.makesMbps(),
                Math.min(store.storageGbit(), holdings.heldGbit(satellite, takeoverMillis / 1000.0)),
                store.storageGbit()));
        return data.withStores(stores);
    }

    /** A cap is on the mean over the whole horizon, so the rest gets what the past has left of it. */
    private AcquisitionCaps capsLeft() {
        Plan past = new Plan(Stream.concat(ended.stream(), up.values().stream()).toList());
        double share = 1 - (double) step / scenario.timeline().steps();
        Map<String, Double> left = new HashMap<>();
        Acquisitions.of(scenario, past)
                .perTerminalHour()
                .forEach((type, spent) ->
                        left.put(type, Math.max(0, scenario.caps().perTerminalHour(type) - spent) / share));
        return AcquisitionCaps.of(left);
    }

    /** The {@link Link} keys of the links that can go on without an acquisition; null at time 0, when all can. */
    public @Nullable Set<Long> linksUp() {
        return step == 0 ? null : Set.copyOf(up.keySet());
    }

    /** The steps at the start of the remainder in which some links are hidden. */
    int stepsWithHiddenLinks() {
        long longest = IntStream.range(0, scenario.network().types().size())
                .mapToLong(type -> terminals.readyMillis(type, 0))
                .max()
                .orElse(0);
        long steps = Math.floorDiv(longest - 1, scenario.timeline().stepMillis()) + 1;
        return inheritsTerminals ? 0 : (int) Math.min(steps, scenario.timeline().steps() - step);
    }

    private Sightlines hideUnready(Sightlines lines, int later) {
        if (later >= stepsWithHiddenLinks()) {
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
                if (!up.containsKey(link)
                        && turningMillis.getOrDefault(link, terminals.readyMillis(type, 0)) > millis) {
                    hidden |= 1 << type;
                }
            }
            return hidden;
        });
    }

    /**
     * The earlier plan until the takeover, and then a legal plan of the remainder.
     *
     * <p>That plan may have turned terminals before its time 0, for a link that was up or turning. This is made true
     * where it can be, by letting the link go on; otherwise the link waits for a whole transition. Hiding by whole steps
     * also holds links back for too long, so each starts as early as its terminals allow.
     */
    Plan join(Plan later) {
        long lastMovedMillis = stepsWithHiddenLinks() * scenario.timeline().stepMillis();
        EarlyStarts starts = earlyStarts(later, lastMovedMillis);
        Map<Long, Contact> stillUp = new HashMap<>(up);
        Map<Long, Long> stillTurning = new HashMap<>(turningMillis);
        List<Contact> joined = new ArrayList<>(ended);
        for (Contact given : later.contacts()) {
            // Terminals that are only counted were numbered without regard to the
            // past, and are found again for the whole.
            Contact contact = inheritsTerminals ? given : given.withTerminals(Network.NONE, Network.NONE);
            long link = contact.link();
            double end = (takeoverMillis + contact.endMillis()) / 1000.0;
            Contact before = stillUp.get(link);
            if (inheritsTerminals
                    && before != null
                    && contact.startMillis() == 0
                    && before.isOnSameTerminals(contact)) {
                stillUp.remove(link);
                joined.add(before.during(before.startSeconds(), end));
            } else if (inheritsTerminals || contact.startMillis() > lastMovedMillis) {
                joined.add(contact.during((takeoverMillis + contact.startMillis()) / 1000.0, end));
            } else if (before != null && starts.earliestMillis(contact, 0) == 0) {
                stillUp.remove(link);
                starts.start(contact, 0);
                joined.add(before.during(before.startSeconds(), end));
            } else {
                Long turned = stillTurning.remove(link);
                long startMillis = starts.earliestMillis(
                        contact, turned == null ? terminals.readyMillis(contact.type(), 0) : turned);
                starts.start(contact, startMillis);
                joined.add(contact.during((takeoverMillis + startMillis) / 1000.0, end));
            }
        }
        stillUp.values()
                .forEach(contact -> joined.add(contact.during(contact.startSeconds(), takeoverMillis / 1000.0)));
        return new Plan(joined).within(Double.POSITIVE_INFINITY);
    }

    /** For the contacts of the remainder that start by a time, with nothing hidden. */
    private EarlyStarts earlyStarts(Plan later, long lastMillis) {
        int[] pairs = later.contacts().stream()
                .takeWhile(contact -> contact.startMillis() <= lastMillis)
                .mapToInt(Contact::pair)
                .toArray();
        List<Sightlines> lines = IntStream.range(step, step + stepsWithHiddenLinks())
                .mapToObj(each -> scenario.visibility().among(each, pairs))
                .toList();
        return new EarlyStarts(scenario, (contact, each) -> lines.get(each).sees(contact.pair(), contact.type()));
    }
}
