package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Pair;

/** A contact in the making, as one decision sees it. While it is in the {@link Mesh}, it holds its two terminals. */
public final class LiveLink {
    public final int a;
    public final int b;
    public final int type;
    public final long startMillis;

    // As in a contact.
    final int terminalA;
    final int terminalB;

    /** By layer; infinite where it is not up. */
    public final double[] km;

    /** By layer, what it carries. An objective's moves may keep count here. */
    public final double[] load;

    /** The layers in which it is up, one bit each. */
    long layers;

    /** It is known to be in sight from its start until this step, which saves the next decision from looking. */
    int seenUntilStep;

    /**
     * Likewise, as far as {@link Lookahead#endurance} has followed it. That depends on what was asked before a checkpoint,
     * so no choice may go by it.
     */
    int followedUntilStep;

    /** Whether this decision made it. */
    boolean isNew;

    boolean isInMesh;

    /** Whether no move may take it down. */
    boolean isKept;

    /** Whether it has yet to begin, and will then count against a cap. */
    boolean acquires;

    /** The share of a re-pointing's price that is due while it is in the mesh; negative if one is due when it leaves. */
    double charge;

    /** Takes a contact's link, terminals and start. */
    LiveLink(Contact contact, int layerCount) {
        a = contact.from();
        b = contact.to();
        type = contact.type();
        startMillis = contact.startMillis();
        terminalA = contact.fromTerminal();
        terminalB = contact.toTerminal();
        km = new double[layerCount];
        load = new double[layerCount];
        Arrays.fill(km, Double.POSITIVE_INFINITY);
    }

    /** One that a checkpoint holds or an earlier plan leaves, with a contact's link, terminals and start. */
    public static LiveLink stored(Contact contact) {
        return new LiveLink(contact, 0);
    }

    /** The contact that it is if it ends at a time. */
    public Contact contact(long endMillis) {
        return new Contact(a, b, type, startMillis / 1000.0, endMillis / 1000.0, terminalA, terminalB);
    }

    int terminalAt(int node) {
        return node == a ? terminalA : terminalB;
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
