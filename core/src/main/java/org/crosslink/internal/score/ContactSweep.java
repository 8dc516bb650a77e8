package org.crosslink.internal.score;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Timeline;

/** Walks through the steps, keeping the contacts that touch the current one. */
public final class ContactSweep {
    private final List<Contact> byStart;
    private final Timeline timeline;
    private final List<Contact> touching = new ArrayList<>();
    private int started;
    private int step;

    public ContactSweep(List<Contact> byStart, Timeline timeline) {
        this.byStart = byStart;
        this.timeline = timeline;
    }

    static int[] pairs(List<Contact> contacts) {
        return contacts.stream().mapToInt(Contact::pair).toArray();
    }

    /** The contacts that touch the next step, starting with step 0. The list is reused. */
    public List<Contact> next() {
        long start = timeline.secondsAt(step++);
        long end = timeline.secondsAt(step);
        touching.removeIf(contact -> contact.endSeconds() <= start);
        while (started < byStart.size() && byStart.get(started).startSeconds() < end) {
            touching.add(byStart.get(started++));
        }
        return touching;
    }
}
