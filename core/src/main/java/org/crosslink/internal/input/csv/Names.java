package org.crosslink.internal.input.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Family;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;

/** Finds nodes or types by name: exactly, or else in any letter case and spacing where just one fits. */
public final class Names {
    private static final int SEVERAL = -2;

    private final String what;
    private final List<String> names;
    private final UnaryOperator<String> fold;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> folded = new HashMap<>();

    private Names(String what, List<String> names, UnaryOperator<String> fold) {
        this.what = what;
        this.names = names;
        this.fold = fold;
        for (int id = 0; id < names.size(); id++) {
            exact.put(names.get(id), id);
        }
    }

    public static Names ofNodes(List<Node> nodes) {
        return new Names("node", nodes.stream().map(Node::name).toList(), Names::fold);
    }

    /** Names of any kind, which {@code what} says in errors. */
    public static Names of(String what, List<String> names) {
        return new Names(what, names, Names::fold);
    }

    static Names ofTerminals(List<String> names) {
        return new Names("terminal", names, Names::fold);
    }

    static Names ofTypes(Network network) {
        return new Names("terminal type", network.types(), type -> fold(typeOf(type)));
    }

    /** The type that a heading names: a clean name as it is, "Cross Link-A" as cross_a, "Up/Down Links" as down. */
    public static String typeOf(String heading) {
        if (Family.of(heading) != null && heading.chars().noneMatch(c -> c <= ' ' || Character.isSpaceChar(c))) {
            return heading;
        }
        List<String> words = new ArrayList<>(List.of(Column.key(heading).split("_", -1)));
        words.removeAll(List.of("link", "links", "terminals"));
        if (words.size() > 1 && words.get(0).equals("up") && words.get(1).startsWith("down")) {
            words.remove(0);
        }
        return String.join("_", words);
    }

    private static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> c > ' ')
                .forEach(folded::appendCodePoint);
        return folded.toString();
    }

    /** The id of the name in a cell. */
    int id(Table table, Field field) {
        String name = table.filledText(field);
        Integer id = exact.get(name);
        return id != null ? id : id(name, table.place());
    }

    /** The id of a name, or {@link Network#NONE} unless exactly one fits. */
    public int find(String name) {
        return Math.max(lookUp(name), Network.NONE);
    }

    /** A name as the list spells it, or as it is unless exactly one fits. */
    public String spelling(String name) {
        int id = lookUp(name);
        return id < 0 ? name : names.get(id);
    }

    public int id(String name, Place place) {
        int id = lookUp(name);
        if (id < 0) {
            throw place.error(
                    (id == SEVERAL ? "there is more than one " : "there is no ") + what + " named like "
                            + Place.quote(name),
                    Suggestions.remedy(name, names));
        }
        return id;
    }

    private int lookUp(String name) {
        Integer id = exact.get(name);
        if (id != null) {
            return id;
        }
        if (folded.isEmpty()) {
            for (int known = 0; known < names.size(); known++) {
                folded.merge(fold.apply(names.get(known)), known, (one, other) -> SEVERAL);
            }
        }
        return folded.getOrDefault(fold.apply(name), Network.NONE);
    }
}
