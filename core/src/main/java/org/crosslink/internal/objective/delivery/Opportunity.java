package org.crosslink.internal.objective.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Link;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;
import org.crosslink.internal.run.Run;

/** An unbroken run of steps in which a pair is listed for a type, with its rates. Every contact lies within one. */
public final class Opportunity {
    public final int from;
    public final int to;
    public final int type;
    public final int firstStep;
    private int endStep;
    /** By step; a single entry while it does not change. */
    private double[] gbps;

    private Opportunity(long link, int firstStep, double firstGbps) {
        from = Pair.low(Link.pair(link));
        to = Pair.high(Link.pair(link));
        type = Link.type(link);
        this.firstStep = firstStep;
        endStep = firstStep + 1;
        gbps = new double[] {firstGbps};
    }

    /** Those of some types, one bit each, in the order of their starts. */
    public static List<Opportunity> all(Scenario scenario, int types, Run run) {
        Network network = scenario.network();
        List<Opportunity> all = new ArrayList<>();
        List<Opportunity> open = List.of();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            List<Opportunity> stillOpen = new ArrayList<>();
            int next = 0;
            for (int line = 0; line < lines.size(); line++) {
                for (int rest = lines.usableTypes(network, line) & types; rest != 0; rest &= rest - 1) {
                    int type = Integer.numberOfTrailingZeros(rest);
                    long link = Link.of(lines.pair(line), type);
                    double gbps = scenario.data().rates().mbps(step, lines, line, type) / 1000;
                    while (next < open.size() && open.get(next).link() < link) {
                        next++;
                    }
                    if (next < open.size() && open.get(next).link() == link) {
                        stillOpen.add(open.get(next).extend(gbps));
                    } else {
                        all.add(new Opportunity(link, step, gbps));
                        stillOpen.add(all.get(all.size() - 1));
                    }
                }
            }
            open = stillOpen;
            run.progress().report("Passes", step + 1, scenario.timeline().steps());
        }
        return all;
    }

    private Opportunity extend(double nextGbps) {
        int steps = steps();
        if (isSteady() && nextGbps != gbps[0]) {
            gbps = Arrays.copyOf(gbps, 2 * steps);
            Arrays.fill(gbps, gbps[0]);
        } else if (!isSteady() && steps == gbps.length) {
            gbps = Arrays.copyOf(gbps, 2 * steps);
        }
        gbps[isSteady() ? 0 : steps] = nextGbps;
        endStep++;
        return this;
    }

    public long link() {
        return Link.of(Pair.of(from, to), type);
    }

    public int endStep() {
        return endStep;
    }

    public int steps() {
        return endStep - firstStep;
    }

    public int otherEnd(int node) {
        return from ^ to ^ node;
    }

    /** Whether it has one rate throughout. */
    public boolean isSteady() {
        return gbps.length == 1;
    }

    /** In one of its steps. It may be infinite. */
    public double gbps(int step) {
        return gbps[isSteady() ? 0 : step - firstStep];
    }
}
