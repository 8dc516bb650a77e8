package org.crosslink.internal.search.anneal;

/**
 * How freely a walk moves.
 *
 * @param temperature a move that costs this much, in points of score times frames, is taken with probability 1/e
 * @param contactToll what each contact costs for now, beside its true cost
 * @param thrifty whether the moves also try to do with fewer contacts
 */
record Heat(double temperature, double contactToll, Softening softening, boolean thrifty) {}
