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
}
