package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;

/** A contact in the making, as one decision sees it. While it is in the {@link Mesh}, it holds its two terminals. */
public final class LiveLink {
    public final int a;
    public final int b;
    public final int type;
    public final long startMillis;

    /** By layer; infinite where it is not up. */
    public final double[] km;

    /** By layer, what it carries. An objective's moves may keep count here. */
    public final double[] load;

    /** The layers in which it is up, one bit each. */
    long layers;

    /** It is known to be in sight from its start until this step, which saves the next decision from looking. */
    int seenUntilStep;

    /** Whether this decision made it. */
    boolean isNew;

    boolean isInMesh;

    /** Whether no move may take it down. */
    boolean isKept;

    /** Whether it has yet to begin, and will then count against a cap. */
    boolean acquires;

    /** The share of a re-pointing's price that is due while it is in the mesh; negative if one is due when it leaves. */
    double charge;

    LiveLink(int a, int b, int type, long startMillis, int layerCount) {
        this.a = Math.min(a, b);
        this.b = Math.max(a, b);
        this.type = type;
        this.startMillis = startMillis;
        km = new double[layerCount];
        load = new double[layerCount];
        Arrays.fill(km, Double.POSITIVE_INFINITY);
    }

    /** One that a checkpoint holds, by its {@link Link} key. */
    public static LiveLink stored(long key, long startMillis) {
        return new LiveLink(Pair.low(Link.pair(key)), Pair.high(Link.pair(key)), Link.type(key), startMillis, 0);
    }

    public long key() {
        return Link.of(Pair.of(a, b), type);
    }

    public int otherEnd(int node) {
        return a ^ b ^ node;
    }

    public boolean touches(int node) {
        return a == node || b == node;
    }

    public long layers() {
        return layers;
    }

    public boolean isUp(int layer) {
        return ((layers >>> layer) & 1) != 0;
    }

    public boolean isInMesh() {
        return isInMesh;
    }
}
