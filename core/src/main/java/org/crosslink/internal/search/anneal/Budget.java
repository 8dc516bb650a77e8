package org.crosslink.internal.search.anneal;

/**
 * How much work the annealing gets, and so how bold it can be. A small network can be melted and cooled many times
 * over. A large one could not be cooled well even once, so its first plan is only warmed.
 *
 * @param workPerTick in moves; scoring a topology counts as moves in proportion to its size
 * @param meltDepth from 0 to 1, by the work for each link that could be up
 */
record Budget(double workPerTick, double meltDepth) {
    private static final double WORK_PER_FRAME = 12_000;

    /** Larger networks get more, up to this many times. */
    private static final double MOST_FOR_SIZE = 2.1;

    /** So do horizons shorter than a day of minutes. */
    private static final double MOST_FOR_BREVITY = 4;

    private static final double USUAL_FRAMES = 1440;

    /** More moves than this for each link find nothing new. */
    private static final double ENOUGH_PER_LINK = 3000;

    // The moves for each link at which meltDepth is 0, and 1.
    private static final double TIMID_PER_LINK = 15;
    private static final double BOLD_PER_LINK = 150;

    static Budget of(Problem problem, double effort) {
        double size = Math.max(1, problem.movesPerScoring());
        double brevity = Math.max(1, Math.sqrt(USUAL_FRAMES / problem.ticks().frames()));
        double links = problem.linksPerTick() + 1;
        double usual = WORK_PER_FRAME * Math.min(size, MOST_FOR_SIZE) * Math.min(brevity, MOST_FOR_BREVITY);
        double perFrame = effort * Math.min(usual, ENOUGH_PER_LINK * links);
        double meltDepth = StrictMath.log(perFrame / size / links / TIMID_PER_LINK)
                / StrictMath.log(BOLD_PER_LINK / TIMID_PER_LINK);
        return new Budget(perFrame / problem.ticks().perFrame(), Math.max(0, Math.min(1, meltDepth)));
    }

    /** The number of sweeps for a share of the work: both it and their length grow with the effort. */
    int sweeps(double share, double usualSweeps) {
        return (int) Math.ceil(usualSweeps * Math.sqrt(share * workPerTick / WORK_PER_FRAME));
    }
}
