package org.crosslink.internal.io.scenario;

import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.orbit.Orbit;

/** A member of a group, and the line that brought it in. */
record Satellite(String name, Orbit orbit, Place place) {}
