package org.crosslink.internal.input.scenario;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosslink.internal.input.csv.Names;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;

/** The {@code name} of a {@code select}: patterns for whole names in any letter case, with {@code *} and {@code ?}. */
final class NamePatterns {
    /** Each is tried on every name. Plain names are looked up, and need no limit. */
    private static final int MAX_WILDCARD_PATTERNS = 1000;

    private NamePatterns() {}

    /** Every pattern must match one of the names, so that a slip in a list does not lose a node unnoticed. */
    static Predicate<String> matcher(Value patterns, List<String> names) {
        return matcher(patterns, names, "object of the file");
    }

    private static Predicate<String> matcher(Value patterns, List<String> names, String what) {
        Set<String> known = names.stream().map(NamePatterns::fold).collect(Collectors.toSet());
        Set<String> matched = new HashSet<>();
        int wildcards = 0;
        for (Value item : patterns.items()) {
            String pattern = fold(item.text());
            boolean plain = !pattern.contains("*") && !pattern.contains("?");
            if (!plain && ++wildcards > MAX_WILDCARD_PATTERNS) {
                throw item.invalid("one pattern too many", "Use at most " + MAX_WILDCARD_PATTERNS + " with * or ?.");
            }
            List<String> found = plain && known.contains(pattern)
                    ? List.of(pattern)
                    : known.stream().filter(name -> matches(pattern, name)).toList();
            if (found.isEmpty()) {
                List<String> choices = names.stream()
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList();
                throw item.invalid("which matches no " + what, Suggestions.remedy(item.text(), choices));
            }
            matched.addAll(found);
        }
        return name -> matched.contains(fold(name));
    }

    /** The places in a list of the nodes that a name or pattern means. A node's own name comes first, since it may hold a star. */
    static IntStream indices(Value name, List<String> all, Names names) {
        String text = name.text();
        if (names.find(text) != Network.NONE || !(text.contains("*") || text.contains("?"))) {
            return IntStream.of(names.id(text, name.place()));
        }
        Predicate<String> matches = matcher(name, all, "node");
        return IntStream.range(0, all.size()).filter(node -> matches.test(all.get(node)));
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Only the last star is ever retried, so no pattern takes long. */
    private static boolean matches(String pattern, String name) {
        int p = 0;
        int n = 0;
        int afterStar = -1;
        int retryFrom = 0;
        while (n < name.length()) {
            if (pattern.startsWith("*", p)) {
                afterStar = ++p;
                retryFrom = n;
            } else if (pattern.startsWith("?", p) || pattern.regionMatches(p, name, n, 1)) {
                p++;
                n++;
            } else if (afterStar >= 0) {
                p = afterStar;
                n = ++retryFrom;
            } else {
                return false;
            }
        }
        return pattern.substring(p).chars().allMatch(c -> c == '*');
    }
}
