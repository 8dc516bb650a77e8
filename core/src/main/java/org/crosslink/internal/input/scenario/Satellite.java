package org.crosslink.internal.input.scenario;

import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.input.text.Place;

/** A member of a group, and the line that brought it in. */
record Satellite(String name, Orbit orbit, Place place) {}
