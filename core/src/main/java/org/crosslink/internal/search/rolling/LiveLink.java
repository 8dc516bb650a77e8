package org.crosslink.internal.search.rolling;

/**
 * A link that holds its terminals: it is up, or they are turning.
 *
 * @param key as in {@link org.crosslink.internal.model.Link}
 * @param startMillis when it comes up
 */
record LiveLink(long key, long startMillis) {}
