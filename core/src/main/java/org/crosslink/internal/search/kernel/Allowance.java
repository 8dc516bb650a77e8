package org.crosslink.internal.search.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Contact;

/**
 * The cost of a re-pointing, as a streaming search goes along. A cap is paid out evenly over the horizon, and kept by a
 * surcharge on the user's cost: each decision raises it, and then lowers it until its share is spent. So the re-pointings
 * go to the links that earn most.
 */
public final class Allowance {
    private static final double RAISE = 1.25;
    private static final double LOWER = 0.85;

    private static final int LONGEST_BACKLOG = 20;

    /** The surcharge stays within this factor of the typical gain of a link. */
    private static final double RANGE = 1e4;

    /** The share of the last minutes is kept for links that must be. Another could earn little there. */
    private static final double RESERVE_SECONDS = 90;

    /** A plan that is to survive keeps this share of the horizon's too, since it cannot put off a second route. */
    private static final double RESERVE_TO_SURVIVE = 0.1;

    private final StreamProblem problem;
    private final double typicalGain;

    // By type.
    private final double[] surcharge;
    private final double[] allowed;
    private final double[] left;

    /** By type: the part of the cap that later decisions are due. */
    private final double[] later;

    /** By type: the contacts that have begun, and cost an acquisition. */
    private final int[] spent;

    /**
     * Starts at time 0.
     *
     * @param typicalGain about what a well-chosen link earns, in points of score times seconds
     */
    public Allowance(StreamProblem problem, double typicalGain) {
        this.problem = problem;
        this.typicalGain = typicalGain;
        allowed = IntStream.range(0, problem.network().types().size())
                .mapToDouble(type -> Repointing.contactsAllowed(problem.scenario(), type))
                .toArray();
        surcharge = Arrays.stream(allowed)
                .map(most -> Double.isFinite(most) ? typicalGain : 0)
                .toArray();
        left = allowed.clone();
        later = new double[allowed.length];
        spent = new int[allowed.length];
    }

    /** By type; all that a checkpoint must hold. The caller may set them, to go on from one. */
    public double[] surcharges() {
        return surcharge;
    }

    /** Counts a contact that has ended. */
    public void spend(Contact contact) {
        spent[contact.type()] += problem.tuning().repointing().acquires(contact.link(), contact.startMillis()) ? 1 : 0;
    }

    /** Begins a decision, which may spend what is due by a time. */
    public void open(long millis) {
        double horizon = (double) problem.scenario().timeline().horizonSeconds();
        double reserve = RESERVE_SECONDS + (problem.tuning().survive() ? RESERVE_TO_SURVIVE * horizon : 0);
        double share = Math.max(0, Math.min(millis / 1000.0, horizon - reserve)) / horizon;
        for (int type = 0; type < left.length; type++) {
            left[type] =
                    Double.isInfinite(allowed[type]) ? allowed[type] : Math.ceil(share * allowed[type]) - spent[type];
            later[type] = Double.isInfinite(allowed[type]) ? 0 : allowed[type] - Math.ceil(share * allowed[type]);
            surcharge[type] = Math.min(RANGE * typicalGain, RAISE * surcharge[type]);
        }
    }

    /** Counts contacts that have not ended. */
    void hold(int type, int contacts) {
        left[type] -= contacts;
    }

    /** In points of score times seconds. */
    public double price(int type) {
        return problem.tuning().repointing().acquisitionCost() + surcharge[type];
    }

    /** How many more contacts of a type may start; negative if too many have. */
    public double left(int type) {
        return left[type];
    }

    /** Likewise, if the shares of all later decisions were taken too. */
    double leftInAll(int type) {
        return left[type] + later[type];
    }

    /** Lowers a type's price, if that is what keeps its share from being spent, and says whether it did. */
    public boolean lower(int type) {
        boolean lowers = left[type] > 0 && surcharge[type] > typicalGain / RANGE;
        surcharge[type] *= lowers ? LOWER : 1;
        return lowers;
    }

    /** Lowers each price once more for each decision's share that has piled up unspent, as it does under a loose cap. */
    public void lowerForBacklog() {
        for (int type = 0; type < left.length; type++) {
            double backlog = backlog(type);
            for (int shares = 1; shares <= backlog; shares++) {
                lower(type);
            }
        }
    }

    /** How many earlier decisions' shares are unspent; 0 without a cap. */
    public double backlog(int type) {
        double share = Math.max(1, allowed[type] / problem.ticks().count());
        return Double.isFinite(share) ? Math.min(LONGEST_BACKLOG, left[type] / share - 1) : 0;
    }
}
