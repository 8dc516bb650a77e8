package org.crosslink.internal.search.finish;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;

/** A plan that is being edited. */
final class ContactsByNode {
    private final List<List<Contact>> byNode;

    ContactsByNode(Network network, Plan plan) {
        byNode = Stream.<List<Contact>>generate(ArrayList::new)
                .limit(network.linkable())
                .toList();
        plan.contacts().forEach(this::add);
    }

    /** In no order. The caller must not change it. */
    List<Contact> at(int node) {
        return byNode.get(node);
    }

    void add(Contact contact) {
        at(contact.from()).add(contact);
        at(contact.to()).add(contact);
    }

    void remove(Contact contact) {
        at(contact.from()).remove(contact);
        at(contact.to()).remove(contact);
    }

    Plan plan() {
        return new Plan(byNode.stream().flatMap(List::stream).distinct().toList());
    }
}
