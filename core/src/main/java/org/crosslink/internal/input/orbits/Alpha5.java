package org.crosslink.internal.input.orbits;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.geometry.NamedOrbit;

/** Catalogue numbers in five characters: from 100000 on, a letter other than I and O stands for the first two digits. */
public final class Alpha5 {
    private static final String LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";
    private static final Pattern FORM = Pattern.compile("\\d{1,5}|([A-HJ-NP-Z])(\\d{4})");

    private Alpha5() {}

    /** The number, or {@link NamedOrbit#NO_NUMBER} if the text has not this form. */
    public static int parse(String text) {
        Matcher number = FORM.matcher(text.toUpperCase(Locale.ROOT));
        if (!number.matches()) {
            return NamedOrbit.NO_NUMBER;
        }
        return number.group(1) == null
                ? Integer.parseInt(text)
                : 10_000 * (10 + LETTERS.indexOf(number.group(1))) + Integer.parseInt(number.group(2));
    }
}
