package org.crosslink.internal.output.result;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.ContactSweep;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Visibility;

/** The range of each contact in each step that it touches, contact after contact. */
public final class Ranges {
    private final List<Contact> contacts;
    private final Timeline timeline;
    private final int[] offsets;
    private final double[] km;

    /** Makes room for the ranges; they are all 0 until {@link #record} or a file fills them in. */
    Ranges(Plan plan, Timeline timeline) {
        contacts = plan.contacts();
        this.timeline = timeline;
        km = new double[Math.toIntExact(count(plan, timeline))];
        offsets = new int[contacts.size()];
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] = offsets[i - 1] + touched(contacts.get(i - 1), timeline);
        }
    }

    static long count(Plan plan, Timeline timeline) {
        long count = 0;
        for (Contact contact : plan.contacts()) {
            count += touched(contact, timeline);
        }
        return count;
    }

    private static int touched(Contact contact, Timeline timeline) {
        return endStep(contact, timeline) - firstStep(contact, timeline);
    }

    public static int firstStep(Contact contact, Timeline timeline) {
        return (int) (contact.startSeconds() / timeline.stepSeconds());
    }

    /** The step after the last that the contact touches. */
    public static int endStep(Contact contact, Timeline timeline) {
        return (int) Math.ceil(contact.endSeconds() / timeline.stepSeconds());
    }

    /** Fills in the ranges, and shows the lines of sight that were looked up, step by step, to {@code eachStep}. */
    void record(Visibility visibility, Consumer<Sightlines> eachStep) {
        ContactSweep sweep = new ContactSweep(contacts, timeline);
        for (int step = 0; step < timeline.steps(); step++) {
            int[] pairs = ContactSweep.pairs(sweep.next());
            Sightlines lines = visibility.among(step, pairs);
            for (int i = 0; i < pairs.length; i++) {
                km[index(sweep.indexAt(i), step)] = lines.rangeKm(lines.indexOf(pairs[i]));
            }
            eachStep.accept(lines);
        }
    }

    private int index(int contact, int step) {
        return offsets[contact] + step - firstStep(contacts.get(contact), timeline);
    }

    double km(int contact, int step) {
        return km[index(contact, step)];
    }

    double[] allKm() {
        return km;
    }
}
