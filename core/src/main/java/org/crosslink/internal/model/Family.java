package org.crosslink.internal.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The two families of terminal types, told apart by the start of a type's name. */
public enum Family {
    /** Joins two satellites. */
    CROSS,
    /** Joins a satellite and a station. */
    DOWN;

    /** The family's name in files, with which each of its types starts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The family of a terminal type, or null if the name is of none. */
    public static @Nullable Family of(String type) {
        for (Family family : values()) {
            if (type.startsWith(family.label())) {
                return family;
            }
        }
        return null;
    }
}
