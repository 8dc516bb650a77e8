package org.crosslink.internal.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A {@link Pointing} that can also say which limits of real terminals keep two nodes apart. Any thread may ask. */
public interface Obstacles {
    enum Kind {
        SUN,
        MIN_RANGE,
        TRACKING,
        /** A station's horizon, or its own least and greatest elevation. */
        HORIZON,
        /** At one end, no one terminal has the other node in its field throughout. */
        FIELD_OF_REGARD
    }

    /** Those that a link breaks at some time of an interval; null if it could not be held even without all of them. */
    @Nullable
    Set<Kind> between(int a, int b, int type, double fromSeconds, double toSeconds);
}
