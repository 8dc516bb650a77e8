package org.crosslink.internal.search.genetic;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of links that keeps within the terminal limits, as sorted {@link org.crosslink.internal.model.Link} keys. */
final class Configuration {
    private final long[] keys;
    private final int hash;

    Configuration(long[] sortedKeys) {
        keys = sortedKeys;
        hash = Arrays.hashCode(keys);
    }

    /** The array itself, which nobody may change. */
    long[] keys() {
        return keys;
    }

    boolean contains(long key) {
        return Arrays.binarySearch(keys, key) >= 0;
    }

    Configuration intersect(Configuration other) {
        long[] common = new long[keys.length];
        int count = 0;
        for (long key : keys) {
            if (other.contains(key)) {
                common[count++] = key;
            }
        }
        return new Configuration(Arrays.copyOf(common, count));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Configuration that && hash == that.hash && Arrays.equals(keys, that.keys);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
