package org.crosslink.internal.search.stream;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.latency.Criteria;
import org.crosslink.internal.objective.latency.StepBound;
import org.crosslink.internal.objective.latency.StepIdeal;
import org.crosslink.internal.search.kernel.LiveLink;

/**
 * All that the search carries from one frame to the next. Each decision starts from this alone, so a run that reads it
 * back goes on exactly as the first would have.
 *
 * <p>An entry of a checkpoint holds what was added since the one before, big-endian, with each list after its length.
 * Users keep checkpoints, so a change of this form needs a new format version of the file.
 */
final class History {
    /** One for each step that is planned. */
    final List<StepBound> bounds = new ArrayList<>();

    /** The contacts that have ended. */
    final List<Contact> contacts = new ArrayList<>();

    /** In the order of their keys. */
    List<LiveLink> live = List.of();

    /** By type, where there is a cap. Format version 1 has none, and its entries end before them. */
    double[] surcharges = {};

    /** Whether each contact and live link ends with its two terminals, a byte each. The run's fingerprint implies it. */
    private final boolean namesTerminals;

    private int boundsSaved;
    private int contactsSaved;

    History(Scenario scenario) {
        namesTerminals = scenario.tellsTerminalsApart();
    }

    byte[] nextEntry() {
        List<StepBound> newBounds = bounds.subList(boundsSaved, bounds.size());
        List<Contact> newContacts = contacts.subList(contactsSaved, contacts.size());
        int idealBytes = newBounds.stream()
                .map(StepBound::ideal)
                .mapToInt(ideal -> 69
                        + 4 * (ideal.outOfSight().size() + ideal.withoutType().size()))
                .sum();
        ByteBuffer out = ByteBuffer.allocate(12
                + idealBytes
                + 24 * newContacts.size()
                + 16 * live.size()
                + 8 * surcharges.length
                + (namesTerminals ? 2 * (newContacts.size() + live.size()) : 0));
        out.putInt(newBounds.size());
        for (StepBound bound : newBounds) {
            StepIdeal ideal = bound.ideal();
            Arrays.stream(ideal.criteria().toArray()).forEach(out::putDouble);
            out.putDouble(ideal.floor()).put((byte) (ideal.isBound() ? 1 : 0));
            for (List<Integer> satellites : List.of(ideal.outOfSight(), ideal.withoutType())) {
                out.putInt(satellites.size());
                satellites.forEach(out::putInt);
            }
            out.putInt(bound.fewestDisconnected());
        }
        out.putInt(newContacts.size());
        for (Contact contact : newContacts) {
            out.putLong(contact.link()).putLong(contact.startMillis()).putLong(contact.endMillis());
            putTerminals(contact, out);
        }
        out.putInt(live.size());
        live.forEach(
                link -> putTerminals(link.contact(0), out.putLong(link.key()).putLong(link.startMillis)));
        Arrays.stream(surcharges).forEach(out::putDouble);
        markSaved();
        return out.array();
    }

    void read(byte[] entry) {
        ByteBuffer in = ByteBuffer.wrap(entry);
        for (int count = in.getInt(); count > 0; count--) {
            Criteria criteria = new Criteria(
                    in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
            StepIdeal ideal = new StepIdeal(criteria, in.getDouble(), in.get() != 0, satellites(in), satellites(in));
            bounds.add(new StepBound(ideal, ideal.floor(), false, in.getInt()));
        }
        for (int count = in.getInt(); count > 0; count--) {
            contacts.add(withTerminals(Link.contact(in.getLong(), in.getLong(), in.getLong()), in));
        }
        List<LiveLink> links = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            links.add(LiveLink.stored(withTerminals(Link.contact(in.getLong(), in.getLong(), 0), in)));
        }
        live = links;
        surcharges = new double[in.remaining() / Double.BYTES];
        in.asDoubleBuffer().get(surcharges);
        markSaved();
    }

    private void putTerminals(Contact contact, ByteBuffer out) {
        if (namesTerminals) {
            out.put((byte) contact.fromTerminal()).put((byte) contact.toTerminal());
        }
    }

    private Contact withTerminals(Contact contact, ByteBuffer in) {
        return namesTerminals ? contact.withTerminals(in.get(), in.get()) : contact;
    }

    private static List<Integer> satellites(ByteBuffer in) {
        List<Integer> satellites = new ArrayList<>();
        for (int count = in.getInt(); count > 0; count--) {
            satellites.add(in.getInt());
        }
        return satellites;
    }

    private void markSaved() {
        boundsSaved = bounds.size();
        contactsSaved = contacts.size();
    }
}
