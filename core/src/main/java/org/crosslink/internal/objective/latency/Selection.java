package org.crosslink.internal.objective.latency;

import java.util.Arrays;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.rules.TerminalMatching;
import org.crosslink.internal.rules.TerminalPool;
import org.jspecify.annotations.Nullable;

/** A growing set of one step's links that keeps within the terminal limits, with at most one link for each pair. */
public final class Selection {
    private final TerminalPool terminals;
    private final @Nullable TerminalMatching[] matchings;
    private StepLinks links;
    private int[] chosen = new int[0];
    /** 1 at {@link StepLinks#firstOfPair} of each chosen link. */
    private int[] pairTaken = new int[0];

    private int size;

    public Selection(Network network) {
        terminals = new TerminalPool(network);
        matchings = TerminalMatching.whereNeeded(network);
        links = new StepLinks(network, Sightlines.EMPTY);
        clear(links);
    }

    /** Starts again with nothing chosen, from a step's links. */
    public void clear(StepLinks stepLinks) {
        links = stepLinks;
        if (chosen.length <= links.size()) {
            chosen = new int[2 * links.size() + 1];
            pairTaken = new int[chosen.length];
        }
        Arrays.fill(pairTaken, 0, links.size(), 0);
        terminals.releaseAll();
        for (TerminalMatching matching : matchings) {
            if (matching != null) {
                matching.clear();
            }
        }
        size = 0;
    }

    public boolean fits(int link) {
        return fitsAsBit(link) == 1;
    }

    private int fitsAsBit(int link) {
        int shortfall = (terminals.free(links.fromPort(link)) - 1) | (terminals.free(links.toPort(link)) - 1);
        int fits = ~(shortfall | -pairTaken[links.firstOfPair(link)]) >>> 31;
        return matchings.length > 0 && fits == 1 && !(matches(links.from(link), link) && matches(links.to(link), link))
                ? 0
                : fits;
    }

    private boolean matches(int node, int link) {
        TerminalMatching matching = matchings[node];
        return matching == null || matching.fits(links.terminalsAt(node, link));
    }

    private void match(int node, int link) {
        TerminalMatching matching = matchings[node];
        if (matching != null) {
            matching.add(links.terminalsAt(node, link));
        }
    }

    /** Chooses a link if it fits. Where terminals are counted it does not branch, since in a random order the answer cannot be predicted. */
    public void offer(int link) {
        int fits = fitsAsBit(link);
        terminals.hold(links.fromPort(link), links.toPort(link), fits);
        pairTaken[links.firstOfPair(link)] |= fits;
        chosen[size] = link;
        size += fits;
        if (matchings.length > 0 && fits == 1) {
            match(links.from(link), link);
            match(links.to(link), link);
        }
    }

    public void offerAll(int[] some) {
        for (int link : some) {
            offer(link);
        }
    }

    /** Offers those of another step's links that this step has too. */
    public void offerKeys(long[] keys) {
        for (long key : keys) {
            int link = links.indexOf(key);
            if (link >= 0) {
                offer(link);
            }
        }
    }

    /** Makes a topology the chosen links and the terrestrial ones. */
    public void load(Topology topology) {
        links.reset(topology);
        for (int i = 0; i < size; i++) {
            links.addTo(topology, chosen[i]);
        }
    }

    /** The chosen links' keys, sorted. */
    public long[] keys() {
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = links.key(chosen[i]);
        }
        Arrays.sort(keys);
        return keys;
    }
}
