package org.crosslink.bench;

import java.util.List;
import java.util.function.Function;

/** Chooses cases or runs by parts of their names. */
final class ByName {
    private ByName() {}

    /** All of them if no part is given. A part that is in no name is a mistake. */
    static <T> List<T> choose(String noun, List<T> all, Function<T, String> name, List<String> parts) {
        List<String> names = all.stream().map(name).toList();
        for (String part : parts) {
            if (names.stream().noneMatch(each -> each.contains(part))) {
                throw new BenchException(
                        "no " + noun + " has '" + part + "' in its name. The " + noun + "s are " + names + ".");
            }
        }
        return all.stream()
                .filter(each -> parts.isEmpty() || parts.stream().anyMatch(name.apply(each)::contains))
                .toList();
    }
}
