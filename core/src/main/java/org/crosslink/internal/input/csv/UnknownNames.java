package org.crosslink.internal.input.csv;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;

/** The names in a file that are no node's, gathered so that one run reports them all. */
public final class UnknownNames {
    private static final int MOST_IN_A_LINE = 10;

    private final Set<String> names = new LinkedHashSet<>();

    public void add(String name) {
        if (!isFull()) {
            names.add(name.length() > Node.MAX_NAME_CHARS ? name.substring(0, Node.MAX_NAME_CHARS) : name);
        }
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** No network could have more, so no more are kept. */
    boolean isFull() {
        return names.size() == Network.MAX_NODES;
    }

    public int count() {
        return names.size();
    }

    /** Their count, and as many as fit in a sentence. */
    public String summary() {
        return names.size()
                + (names.size() == 1 ? " name (" : " names (")
                + names.stream().limit(MOST_IN_A_LINE).map(Place::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_IN_A_LINE ? ", ...)" : ")");
    }

    /** What follows a message whose {@link #summary} left some out: all of them, to be pasted into a table. */
    public String column() {
        return names.size() <= MOST_IN_A_LINE
                ? ""
                : names.stream()
                        .map(name -> name.replaceAll("\\p{Cc}", " "))
                        .collect(Collectors.joining("\n", "\nAll " + names.size() + " names:\n", ""));
    }
}
