package org.crosslink.internal.search.delivery;

/** The kinds of move that {@link Proposals} draws up, with their usual odds. */
enum MoveKind {
    INSERT_DOWN(28, false),
    INSERT_CROSS(16, true),
    SHORTCUT(44, true),
    RETIME(48, false),
    RIPPLE(16, false),
    REMOVE(10, false),
    REPLACE(24, false),
    REORDER(14, false),
    TRADE(12, false),
    REDIRECT(4, true);

    final int odds;
    final boolean needsCrossLinks;

    MoveKind(int odds, boolean needsCrossLinks) {
        this.odds = odds;
        this.needsCrossLinks = needsCrossLinks;
    }
}
