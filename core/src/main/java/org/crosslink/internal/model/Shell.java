package org.crosslink.internal.model;

import java.util.List;

/**
 * Satellites that fly in Walker's pattern.
 *
 * @param members their names, plane by plane, each in the order of its slots
 * @param phasing Walker's F: after the last plane, the pattern meets the first this many slots further on
 * @param hasSeam whether the last plane and the first fly in opposite directions, as in a star
 */
public record Shell(List<String> members, int planes, int phasing, boolean hasSeam) {
    public Shell {
        members = List.copyOf(members);
    }

    public int perPlane() {
        return members.size() / planes;
    }

    /** Slots go round. */
    public String member(int plane, int slot) {
        return members.get(plane * perPlane() + Math.floorMod(slot, perPlane()));
    }
}
