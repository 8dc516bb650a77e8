package org.crosslink.internal.output.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.output.result.StoredResult;

/** The cross links that a plan keeps through a whole run. Hypatia can neither set one up nor take one down. */
final class HypatiaCrossLinks {
    /** Each pair's contacts, by their indices in the plan. Each starts as the one before ends, on another type. */
    private final Map<Integer, List<Integer>> contactsByPair = new TreeMap<>();

    private final StoredResult result;
    private final int upAtStart;

    /** Takes the links between the satellites that pass the test. */
    HypatiaCrossLinks(StoredResult result, HypatiaRun run, IntPredicate flies) {
        this.result = result;
        for (int index = 0; index < result.plan().contacts().size(); index++) {
            Contact contact = contact(index);
            List<Integer> before = contactsByPair.get(contact.pair());
            if (before != null && endSeconds(before) == contact.startSeconds()) {
                before.add(index);
            } else if (result.network().isSatellite(contact.to()) && contact.isUpAt((double) run.startSeconds())) {
                contactsByPair.put(contact.pair(), new ArrayList<>(List.of(index)));
            }
        }
        upAtStart = contactsByPair.size();
        contactsByPair.values().removeIf(contacts -> {
            Contact first = contact(contacts.get(0));
            return endSeconds(contacts) < run.startSeconds() + run.plannedSeconds()
                    || !flies.test(first.from())
                    || !flies.test(first.to());
        });
    }

    private Contact contact(int index) {
        return result.plan().contacts().get(index);
    }

    private double endSeconds(List<Integer> contacts) {
        return contact(contacts.get(contacts.size() - 1)).endSeconds();
    }

    /** In ascending order. */
    int[] pairs() {
        return contactsByPair.keySet().stream().mapToInt(pair -> pair).toArray();
    }

    /** How many links are up at the start of the run, but not to its end. */
    int leftOut() {
        return upAtStart - contactsByPair.size();
    }

    /** When the plan takes the first of them down. */
    double untilSeconds() {
        return contactsByPair.values().stream()
                .mapToDouble(this::endSeconds)
                .min()
                .orElse((double) result.timeline().horizonSeconds());
    }

    /** The longest range of any, for as long as the plan keeps it. */
    double longestKm() {
        return contactsByPair.values().stream()
                .flatMap(List::stream)
                .mapToDouble(index -> HypatiaLengths.rangesKm(result, index).getMax())
                .reduce(0, Math::max);
    }
}
