package org.crosslink.internal.model;

import java.util.Comparator;
import java.util.List;

/** Contacts in the order of their starts. A plan need not be legal. */
public record Plan(List<Contact> contacts) {
    public Plan {
        contacts = contacts.stream()
                .sorted(Comparator.comparingDouble(Contact::startSeconds)
                        .thenComparingInt(Contact::pair)
                        .thenComparingInt(Contact::type)
                        .thenComparingDouble(Contact::endSeconds))
                .toList();
    }

    /** The same contacts, with time 0 so much later. */
    public Plan from(long laterMillis) {
        return new Plan(contacts.stream()
                .map(contact ->
                        contact.duringMillis(contact.startMillis() - laterMillis, contact.endMillis() - laterMillis))
                .toList());
    }

    /** What lies between time 0 and an end. */
    public Plan within(double endSeconds) {
        return new Plan(contacts.stream()
                .map(contact ->
                        contact.during(Math.max(0, contact.startSeconds()), Math.min(endSeconds, contact.endSeconds())))
                .filter(contact -> contact.startSeconds() < contact.endSeconds())
                .toList());
    }

    /** When its last contact ends; 0 if it has none. */
    public double endSeconds() {
        return contacts.stream().mapToDouble(Contact::endSeconds).max().orElse(0);
    }
}
