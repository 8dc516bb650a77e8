package org.crosslink.internal.study;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How much of a design a varied key can change, so that designs can share what is worked out for one of them. A key that
 * is not known here is taken to change everything.
 */
enum KeyScope {
    /** Only how it is planned. */
    PLAN("transition|max_acquisitions|weights|pinned|weather"),
    /** Also which links could be up, and what they carry. */
    LINKS("acquisition|attitude|links|main|ground_links|outages|step|data|site_capacity|sites"
            + "|walker\\.([^.]+\\.)?(altitude_km|inclination_deg|phasing)$"),
    /** Also what it is made of, and what it is for. */
    HARDWARE(".*");

    private final Pattern keys;

    KeyScope(String keys) {
        this.keys = Pattern.compile("(" + keys + ")(\\..*)?");
    }

    static KeyScope of(String key) {
        return Study.OPTION_KEYS.contains(key)
                ? PLAN
                : Stream.of(values())
                        .filter(scope -> scope.keys.matcher(key).matches())
                        .findFirst()
                        .orElseThrow();
    }
}
