package org.crosslink.internal.input.scenario;

import org.crosslink.internal.input.text.Place;

/** The stations that a scenario may name, whether it lists them itself or in a table. */
@FunctionalInterface
interface StationNames {
    /** Checks that a name is a station's, and returns it as the network spells it. */
    String named(String name, Place place);

    /** Whether a name is that of a candidate that was not picked. */
    default boolean isLeftOut(Value name) {
        return false;
    }

    default String named(Value name) {
        return named(name.text(), name.place());
    }
}
