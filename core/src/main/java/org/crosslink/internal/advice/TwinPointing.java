package org.crosslink.internal.advice;

import java.util.List;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Measure;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.ViewLimits;

/**
 * The geometry of a network in which one node has one more terminal, which can point wherever another of its terminals can.
 *
 * @param like the id that the other had before
 * @param added the id of the new one, which is higher
 */
record TwinPointing(Pointing before, int carrier, int like, int added) implements Pointing {
    private long withTwin(int node, long terminals) {
        // A set with every bit stands for all of more terminals than fit in it.
        if (node != carrier || terminals == -1) {
            return terminals;
        }
        long below = terminals & ((1L << added) - 1);
        return below | (terminals >>> like & 1) << added | (terminals ^ below) << 1;
    }

    @Override
    public long following(int node, int other, int type, double fromSeconds, double toSeconds) {
        return withTwin(node, before.following(node, other, type, fromSeconds, toSeconds));
    }

    @Override
    public long glimpsing(int node, int other, int type, double fromSeconds, double toSeconds) {
        return withTwin(node, before.glimpsing(node, other, type, fromSeconds, toSeconds));
    }

    @Override
    public boolean isClear(int a, int b, int type, double fromSeconds, double toSeconds) {
        return before.isClear(a, b, type, fromSeconds, toSeconds);
    }

    @Override
    public ViewLimits viewLimits(int node, int type) {
        return before.viewLimits(node, type);
    }

    @Override
    public Direction direction(int node, int other, double seconds) {
        return before.direction(node, other, seconds);
    }

    /** They only put a broken rule into words, and leave the new terminal out. */
    @Override
    public List<Measure> measures(int a, int b, int type, double seconds) {
        return before.measures(a, b, type, seconds);
    }
}
