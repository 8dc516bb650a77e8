package org.crosslink.internal.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.TerminalAssignment;
import org.crosslink.internal.rules.TerminalSchedule;
import org.crosslink.internal.rules.TerminalSchedule.Duty;
import org.jspecify.annotations.Nullable;

/**
 * What the page needs to show any instant: contacts, terrestrial links, and positions or else ranges. It takes steps
 * from the first on, for as long as they fit.
 */
final class Playback implements DataBlock {
    static final int RANGE_UNITS_PER_KM = 10;
    private static final int SLEW_UNITS_PER_DEG = 10;

    private final Scenario scenario;
    private final List<Contact> plan;

    // Real terminals have duties, and others are assigned.
    private final List<Duty> duties;
    private final @Nullable TerminalAssignment terminals;

    private final @Nullable Tracks tracks;
    private final @Nullable StepData stepData;
    private final long tickMillis;

    /**
     * Ticks since the start before, ticks long, from, to, type, and the terminal at each end. A real one is given by its
     * id, the ms of its slew, and 1 more than the slew's angle, or 0 if that is not known.
     */
    private final Varints contacts = new Varints();

    /** Without positions, for each step: how many contacts touch it, then each one's index (as a rise) and range. */
    private final Varints ranges = new Varints();

    /** For each step in which the terrestrial links change: the step, how many there are, then ends and length. */
    private final Varints ground = new Varints();

    private final ContactSweep sweep;
    private long[] latestGround = {};
    private long latestStartTicks;
    private int contactCount;
    private int steps;

    Playback(Scenario scenario, Plan plan, @Nullable StepData stepData, long maxCharacters) {
        this.stepData = stepData;
        this.scenario = scenario;
        this.plan = plan.contacts();
        sweep = new ContactSweep(plan.contacts(), scenario.timeline());
        boolean isReal = scenario.hasRealTerminals();
        duties = isReal ? TerminalSchedule.of(scenario, plan) : List.of();
        terminals = isReal ? null : TerminalAssignment.of(scenario.network(), scenario.transitions(), plan);
        Positions positions = scenario.positions();
        tracks = positions == null
                ? null
                : new Tracks(positions, scenario.network().nodes().size(), scenario.timeline());
        tickMillis = commonTickMillis();

        // Room is kept for a step twice as large as any so far.
        long largestStep = 0;
        do {
            long before = characters();
            addStep(steps++);
            largestStep = Math.max(largestStep, characters() - before);
        } while (steps < scenario.timeline().steps() && characters() + 2 * largestStep < maxCharacters);
    }

    private long commonTickMillis() {
        long tick = scenario.timeline().stepMillis();
        for (Contact contact : plan) {
            tick = gcd(gcd(tick, contact.startMillis()), contact.endMillis());
        }
        return tick;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private long characters() {
        return contacts.characters()
                + ranges.characters()
                + ground.characters()
                + (tracks == null ? 0 : tracks.characters())
                + (stepData == null ? 0 : stepData.characters());
    }

    private void addStep(int step) {
        long endSeconds = scenario.timeline().secondsAt(step + 1);
        while (contactCount < plan.size() && plan.get(contactCount).startSeconds() < endSeconds) {
            addContact(contactCount++);
        }
        if (stepData != null) {
            stepData.addStep(step);
        }
        if (tracks == null) {
            addGround(step, addRanges(step));
        } else {
            tracks.cover(step);
            if (scenario.network().stations() > 1) {
                addGround(step, scenario.visibility().among(step, new int[0]));
            }
        }
    }

    private void addContact(int index) {
        Contact contact = plan.get(index);
        long startTicks = contact.startMillis() / tickMillis;
        contacts.add(startTicks - latestStartTicks).add(contact.endMillis() / tickMillis - startTicks);
        contacts.add(contact.from()).add(contact.to()).add(contact.type());
        if (terminals == null) {
            duties.subList(2 * index, 2 * index + 2).forEach(this::addDuty);
        } else {
            contacts.add(terminals.atFrom(index)).add(terminals.atTo(index));
        }
        latestStartTicks = startTicks;
    }

    private void addDuty(Duty duty) {
        contacts.add(duty.terminal()).add(Math.round(1000 * (duty.acquireSeconds() - duty.turnSeconds())));
        contacts.add(Double.isNaN(duty.slewDeg()) ? 0 : 1 + Math.round(duty.slewDeg() * SLEW_UNITS_PER_DEG));
    }

    private Sightlines addRanges(int step) {
        int[] pairs = ContactSweep.pairs(sweep.next());
        Sightlines lines = scenario.visibility().among(step, pairs);
        ranges.add(pairs.length);
        for (int i = 0; i < pairs.length; i++) {
            ranges.add(sweep.indexAt(i) - (i == 0 ? 0 : sweep.indexAt(i - 1)));
            ranges.add(Math.round(lines.rangeKm(lines.indexOf(pairs[i])) * RANGE_UNITS_PER_KM));
        }
        return lines;
    }

    private void addGround(int step, Sightlines lines) {
        // Pairs sort by their lower id, so those without a satellite come last.
        int first = lines.size();
        while (first > 0 && !scenario.network().isSatellite(lines.from(first - 1))) {
            first--;
        }
        long[] links = new long[3 * (lines.size() - first)];
        int size = 0;
        for (int line = first; line < lines.size(); line++) {
            if (scenario.network().isStation(lines.to(line))) {
                links[size++] = lines.from(line);
                links[size++] = lines.to(line);
                links[size++] = Math.round(lines.rangeKm(line) * RANGE_UNITS_PER_KM);
            }
        }
        if (!Arrays.equals(links, 0, size, latestGround, 0, latestGround.length)) {
            latestGround = Arrays.copyOf(links, size);
            ground.add(step).add(size / 3);
            for (long value : latestGround) {
                ground.add(value);
            }
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("steps", steps);
        json.writeNumberField("tickMillis", tickMillis);
        json.writeNumberField("rangeUnitsPerKm", RANGE_UNITS_PER_KM);
        if (terminals == null) {
            json.writeNumberField("slewUnitsPerDeg", SLEW_UNITS_PER_DEG);
        }
        json.writeNumberField("contactCount", contactCount);
        json.writeStringField("contacts", contacts.base64());
        json.writeStringField("ranges", ranges.base64());
        json.writeStringField("ground", ground.base64());
        if (stepData != null) {
            stepData.writeTo(json);
        }
        if (tracks != null) {
            tracks.writeTo(json);
        }
    }
}
