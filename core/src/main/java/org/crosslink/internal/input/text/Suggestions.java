package org.crosslink.internal.input.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Remedies for a word that is not among the known ones. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;

    private Suggestions() {}

    /** "Did you mean 'x'?" if a known word is close, or else a list of the known ones. */
    public static String remedy(String typed, Collection<String> known) {
        return remedy(typed, known, MOST_LISTED);
    }

    /** Likewise, for a fixed set of words, none of which may be left out of the list. */
    public static String remedyAmongAll(String typed, Collection<String> known) {
        return remedy(typed, known, known.size());
    }

    private static String remedy(String typed, Collection<String> known, int mostListed) {
        String closest = closest(typed, known);
        if (closest != null) {
            return "Did you mean " + Place.quote(closest) + "?";
        }
        if (known.isEmpty()) {
            return "There is none to choose from.";
        }
        String listed = known.stream().limit(mostListed).collect(Collectors.joining(", "));
        return "Use one of: " + listed + (known.size() > mostListed ? ", ..." : ".");
    }

    /** The known word that is a slip or two away, if there is one. */
    public static @Nullable String closest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        String closest = null;
        int fewestEdits = Math.max(1, word.length() / 3) + 1;
        for (String candidate : known) {
            String other = candidate.toLowerCase(Locale.ROOT);
            // A key that only lacks its unit, or the rest of its name, is one slip away.
            int edits = other.startsWith(word + "_") ? 1 : edits(word, other, fewestEdits);
            if (edits < fewestEdits && !swapsAWord(word, other)) {
                fewestEdits = edits;
                closest = candidate;
            }
        }
        return closest;
    }

    /** Whether one word stands for another, as max for min or true for mean. That is no slip: it means something else. */
    private static boolean swapsAWord(String typed, String known) {
        String[] words = typed.split("_", -1);
        String[] others = known.split("_", -1);
        if (words.length < 2 || words.length != others.length) {
            return false;
        }
        for (int i = 0; i < words.length; i++) {
            int limit = Math.max(1, words[i].length() / 3) + 1;
            boolean shortened = others[i].startsWith(words[i]) || words[i].startsWith(others[i]);
            if (!shortened && edits(words[i], others[i], limit) >= limit) {
                return true;
            }
        }
        return false;
    }

    /** Insertions, deletions, changes and swaps of neighbours; any count from {@code limit} up may be given as it. */
    private static int edits(String a, String b, int limit) {
        if (Math.abs(a.length() - b.length()) >= limit || a.length() > 200) {
            return limit;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
