/** Reads lists of places on the ground: tables, GeoJSON and Hypatia's lists. */
@NullMarked
package org.crosslink.internal.input.places;

import org.jspecify.annotations.NullMarked;
