package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.crosslink.internal.model.Node;

/** The names of the items of a scenario's {@code satellites}. Items that are given the same name make one group. */
final class GroupNames {
    private static final String KEY = "name";

    private GroupNames() {}

    /** One for each item. A default that is taken gets a number, as in {@code fleet-2}. */
    static List<String> of(List<Value> items) {
        Set<String> taken = new HashSet<>();
        items.forEach(item -> given(item).ifPresent(taken::add));
        List<String> names = new ArrayList<>();
        for (Value item : items) {
            names.add(given(item).orElseGet(() -> unused(byDefault(item), taken)));
        }
        return names;
    }

    private static Optional<String> given(Value item) {
        Optional<Value> name = item.find(KEY);
        if (name.isPresent() && !Node.isFitName(name.get().text())) {
            throw name.get().invalid("which has more than " + Node.MAX_NAME_CHARS + " characters", "Shorten it.");
        }
        return name.map(Value::text);
    }

    private static String unused(String stem, Set<String> taken) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    /** What is missing here is reported when the orbits are read. */
    private static String byDefault(Value item) {
        return item.find("walker")
                .flatMap(walker -> WalkerNotation.spelledOut(walker).find(KEY))
                .map(Value::text)
                .or(() -> item.find("file")
                        .flatMap(files -> files.items().stream().findFirst())
                        .map(file -> stem(file.text())))
                .or(() -> item.find("kepler").map(GroupNames::ofKepler))
                .filter(name -> !name.isEmpty())
                .orElse("satellites");
    }

    /** A file's or folder's name, without its ending and that of its compression. */
    private static String stem(String path) {
        String name = path.replace('\\', '/').replaceFirst("/+$", "");
        return name.substring(name.lastIndexOf('/') + 1)
                .replaceFirst("(?i)\\.(gz|z)$", "")
                .replaceFirst("\\.+[^.]*$", "");
    }

    /** The name of a single satellite, or what those of several share before their numbers, as in Relay-1 and Relay-2. */
    private static String ofKepler(Value orbits) {
        List<String> names = orbits.items().stream()
                .flatMap(orbit -> orbit.find(KEY).stream())
                .map(Value::text)
                .toList();
        List<String> stems = names.stream()
                .map(name -> names.size() == 1 ? name : name.replaceFirst("[-_ ][^-_ ]*$|\\d{1,9}$", ""))
                .distinct()
                .toList();
        return stems.size() == 1 && !stems.get(0).isBlank() ? stems.get(0).strip() : "kepler";
    }
}
