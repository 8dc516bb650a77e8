package org.crosslink.internal.input.text;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Yes and no as people type them, and as spreadsheets in the commonest languages save a truth value. */
public final class YesNo {
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "t",
            "on",
            "1",
            "ja",
            "wahr",
            "waar",
            "oui",
            "vrai",
            "si",
            "s\u00ed",
            "s\u00ec",
            "sim",
            "verdadero",
            "verdadeiro",
            "vero");
    private static final Set<String> NO = Set.of(
            "no", "n", "false", "f", "off", "0", "nein", "nee", "falsch", "onwaar", "non", "faux", "n\u00e3o", "falso");

    private YesNo() {}

    /** Empty if the text says neither. */
    public static Optional<Boolean> parse(String text) {
        // A column of ones and zeros may be formatted with decimals.
        String word = text.strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=^[01])[.,]0+$", "");
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }
}
