package org.crosslink.internal.search.traffic;

import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;

/** A contact in the making, or a terrestrial link, as one decision sees it. */
final class Wire {
    /** The type of a link between two stations. */
    static final int TERRESTRIAL = -1;

    final int a;
    final int b;
    final int type;
    final long startMillis;
    /** When it goes out of sight, as far as is known. */
    final long endMillis;
    /** By layer; infinite where it is not up. */
    final float[] km;
    /** By layer: the share of the demand that it carries. */
    final double[] load;
    /** What its presence adds to the objective through acquisitions; negative if it is paid for already. */
    final double wear;

    Wire(int a, int b, int type, long startMillis, long endMillis, float[] km, double wear) {
        this.a = a;
        this.b = b;
        this.type = type;
        this.startMillis = startMillis;
        this.endMillis = endMillis;
        this.km = km;
        this.wear = wear;
        load = new double[km.length];
    }

    long key() {
        return Link.of(Pair.of(a, b), type);
    }

    int otherEnd(int node) {
        return a ^ b ^ node;
    }

    boolean touches(int node) {
        return a == node || b == node;
    }

    boolean isUp(int layer) {
        return km[layer] < Float.POSITIVE_INFINITY;
    }
}
