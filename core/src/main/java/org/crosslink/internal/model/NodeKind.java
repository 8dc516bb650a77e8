package org.crosslink.internal.model;

import java.util.Locale;

/** What a node is. A {@link Network} numbers its nodes in this order. */
public enum NodeKind {
    SATELLITE,
    GROUND,
    /** An end of traffic. It uses no terminal, relays nothing and has no part in the six criteria. */
    SITE;

    /** The word for this kind in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
