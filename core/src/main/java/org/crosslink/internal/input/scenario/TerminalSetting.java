package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/**
 * A study's value for one type of terminal: on every station, on every satellite, or on those of one group.
 *
 * @param group null for all nodes of the kind
 */
record TerminalSetting(NodeKind kind, @Nullable String group, String type, Value count) {
    /** A group's name may hold dots, and a type's cannot. */
    private static final Pattern OF_A_GROUP = Pattern.compile("(?i)terminals\\.(.+)\\.([^.]+)");

    private static final Pattern SPELT_OUT = Pattern.compile("(?i)groups\\.(.+)\\.terminals\\.([^.]+)");

    static TerminalSetting of(Value count) {
        String key = shortForm(count.key());
        Matcher parts = OF_A_GROUP.matcher(key);
        return new TerminalSetting(
                key.startsWith("stations.") ? NodeKind.GROUND : NodeKind.SATELLITE,
                parts.matches() ? parts.group(1) : null,
                key.substring(key.lastIndexOf('.') + 1),
                count);
    }

    /** Turns {@code groups.GROUP.terminals.TYPE} into {@code terminals.GROUP.TYPE}, and leaves any other key. */
    static String shortForm(String key) {
        Matcher parts = SPELT_OUT.matcher(key);
        return parts.matches() ? "terminals." + parts.group(1) + "." + parts.group(2) : key;
    }

    static boolean isKey(String key) {
        return shortForm(key).matches("(stations\\.)?terminals\\..+");
    }

    static boolean isOfAGroup(String key) {
        return OF_A_GROUP.matcher(shortForm(key)).matches();
    }

    /** Checks the value. */
    Equipment read(EquipmentReader reader) {
        if (!count.isScalar() && !count.isList()) {
            throw count.invalid(
                    "which would be a run with this one terminal",
                    "Put the terminals of each run in brackets of their own, as in [[{name: fore}, {name: aft}], 4].");
        }
        return reader.read(setIn(Grafts.map(count, List.of())), kind);
    }

    /** A parsed scenario file, with the value in its list of satellites or stations. */
    Value applyTo(Value root) {
        return Grafts.change(root, kind == NodeKind.GROUND ? "stations" : "satellites", list -> {
            List<Value> items = new ArrayList<>(list.items());
            List<String> names = group == null ? List.of() : GroupNames.of(items);
            String chosen = group == null ? null : among(names, group);
            for (int i = 0; i < items.size(); i++) {
                if (chosen == null || names.get(i).equals(chosen)) {
                    items.set(i, ChooseItem.changeEach(items.get(i), this::setInItem));
                }
            }
            return Grafts.list(list, items);
        });
    }

    /** The rows of a table of nodes, with what {@link #read} gave. */
    List<Node> applyTo(List<Node> rows, Equipment given) {
        List<Node> refitted = new ArrayList<>(rows);
        members(rows).forEach(row -> refitted.set(row, given.over(rows.get(row), count.place())));
        return refitted;
    }

    private List<Integer> members(List<Node> rows) {
        if (group == null) {
            return IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).kind() == kind)
                    .boxed()
                    .toList();
        }
        List<Group> groups = Group.of(rows);
        List<String> names = groups.stream().map(Group::name).toList();
        return groups.get(names.indexOf(among(names, group))).satellites();
    }

    private String among(List<String> names, String typed) {
        List<String> distinct = names.stream().distinct().toList();
        return distinct.get(Names.of("group of satellites", distinct).id(typed, count.place()));
    }

    private Value setInItem(Value item) {
        return Grafts.change(
                Grafts.change(item, "terminals", this::setIn),
                "terminals_for",
                own -> Grafts.map(own, own.entries().stream().map(this::setIn).toList()));
    }

    private Value setIn(Value terminals) {
        return Grafts.put(terminals, List.of(type), count);
    }
}
