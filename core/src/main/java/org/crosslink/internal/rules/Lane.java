package org.crosslink.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.jspecify.annotations.Nullable;

/** Contacts that do not overlap, in the order of their starts: those of one terminal, or of one pair. */
final class Lane {
    private final List<Contact> contacts = new ArrayList<>();

    /** The last that starts before a time. */
    @Nullable
    Contact before(long millis) {
        int count = countBefore(millis);
        return count == 0 ? null : contacts.get(count - 1);
    }

    /** The first that starts at a time or later. */
    @Nullable
    Contact from(long millis) {
        int count = countBefore(millis);
        return count == contacts.size() ? null : contacts.get(count);
    }

    void add(Contact contact) {
        contacts.add(countBefore(contact.startMillis()), contact);
    }

    void remove(Contact contact) {
        contacts.remove(countBefore(contact.startMillis()));
    }

    List<Contact> contacts() {
        return contacts;
    }

    private int countBefore(long millis) {
        int low = 0;
        int high = contacts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (contacts.get(middle).startMillis() < millis) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
