package org.crosslink.internal.model;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

    /** What a setting by type or family gives for a type: its own value, else its family's, else {@code otherwise}. */
    public static <T> T lookUp(Map<String, T> byName, String type, T otherwise) {
        String family = Objects.requireNonNull(of(type)).label();
        return byName.getOrDefault(type, byName.getOrDefault(family, otherwise));
    }
}
