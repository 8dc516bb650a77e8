package org.crosslink.internal.search.anneal;

/**
 * How freely a walk moves.
 *
 * @param scale a move that costs this much, in points of score times frames, is taken with probability 1/e
 * @param contactSurcharge what each contact costs for now, beside its true cost
 * @param fewerContacts whether the moves also try to do with fewer contacts
 */
record Temperature(double scale, double contactSurcharge, Softening softening, boolean fewerContacts) {}
