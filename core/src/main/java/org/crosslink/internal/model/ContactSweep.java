package org.crosslink.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Walks through the steps, keeping the contacts that touch the current one. */
public final class ContactSweep {
    private final List<Contact> byStart;
    private final Timeline timeline;
    private final List<Contact> touching = new ArrayList<>();
    private int[] indices = new int[16];
    private int started;
    private int step;

    public ContactSweep(List<Contact> byStart, Timeline timeline) {
        this.byStart = byStart;
        this.timeline = timeline;
    }

    public static int[] pairs(List<Contact> contacts) {
        return contacts.stream().mapToInt(Contact::pair).toArray();
    }

    /** Those of some contacts, in the order of their starts, that are up at any time between two instants. */
    public static List<Contact> touching(List<Contact> byStart, double startSeconds, double endSeconds) {
        return byStart.stream()
                .takeWhile(contact -> contact.startSeconds() < endSeconds)
                .filter(contact -> contact.endSeconds() > startSeconds)
                .toList();
    }

    /** A step's two ends, and every start and end between them, in order and each once. */
    public static double[] changesWithin(Timeline timeline, int step, List<Contact> touching) {
        double start = (double) timeline.secondsAt(step);
        double end = (double) timeline.secondsAt(step + 1);
        double[] times = new double[2 + 2 * touching.size()];
        int count = 0;
        times[count++] = start;
        times[count++] = end;
        for (Contact contact : touching) {
            if (contact.startSeconds() > start) {
                times[count++] = contact.startSeconds();
            }
            if (contact.endSeconds() < end) {
                times[count++] = contact.endSeconds();
            }
        }
        Arrays.sort(times, 0, count);
        int distinct = 1;
        for (int i = 1; i < count; i++) {
            if (times[i] > times[distinct - 1]) {
                times[distinct++] = times[i];
            }
        }
        return Arrays.copyOf(times, distinct);
    }

    /** The contacts that touch the next step, starting with step 0. The list is reused. */
    public List<Contact> next() {
        long start = timeline.secondsAt(step++);
        long end = timeline.secondsAt(step);
        int count = 0;
        for (int i = 0; i < touching.size(); i++) {
            if (touching.get(i).endSeconds() > start) {
                touching.set(count, touching.get(i));
                indices[count++] = indices[i];
            }
        }
        touching.subList(count, touching.size()).clear();
        while (started < byStart.size() && byStart.get(started).startSeconds() < end) {
            if (count == indices.length) {
                indices = Arrays.copyOf(indices, 2 * count);
            }
            indices[count++] = started;
            touching.add(byStart.get(started++));
        }
        return touching;
    }

    /** The index among all contacts of the one at this place in the latest list. Indices rise along the list. */
    public int indexAt(int place) {
        return indices[place];
    }
}
