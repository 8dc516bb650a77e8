package org.crosslink.internal.search.anneal;

/** The courses of the temperature. A level is a temperature in points of score, for a change of one tick. */
final class Cooling {
    /** The plain course starts at this multiple of an outage, since one link can carry many satellites. */
    static final double OUTAGE_TOP = 2;

    // Where its three legs end, as multiples of their scales.
    private static final double OUTAGE_BOTTOM = 0.1;
    private static final double FINE_TOP = 0.15;
    private static final double FINE_BOTTOM = 0.0005;

    // The first leg's share of the work where outages are rare, and where this share of the ticks or more have one.
    private static final double LEAST_OUTAGE_SHARE = 0.25;
    private static final double MOST_OUTAGE_SHARE = 0.6;
    private static final double MANY_OUTAGES = 0.25;

    // In the soft course: the knee, and an outage's cost above it at the start and before it hardens, all in levels.
    private static final double KNEE = 4;
    private static final double FIRST_OUTAGE = 3;
    private static final double LAST_OUTAGE = 20;
    private static final double HARDENS_AT = 0.6;

    /** As a share of a contact's cost. */
    private static final double TIDYING_TOP = 0.2;

    /** Where the lasting course ends, as a multiple of an outage. */
    private static final double LASTING_BOTTOM = 0.3;

    // A contact's surcharge in temperatures: in the lasting course, and in the plain one's last leg.
    private static final double LASTING_SURCHARGE = 25;
    private static final double FINE_SURCHARGE = 1;

    private final Scales scales;
    private final double framesPerTick;
    private final double contactCost;
    private final boolean fewerContacts;

    Cooling(Problem problem) {
        scales = problem.scales();
        framesPerTick = 1.0 / problem.ticks().perFrame();
        contactCost = problem.contactCost();
        fewerContacts = problem.repointing().restrains(problem.scenario());
    }

    /**
     * The plain course, from progress 0 to 1. Outages cost thousands of times what latency does, so it lingers at each
     * of the two scales and hurries between them.
     */
    double level(double progress, Ceilings ceilings) {
        double outageEnd = LEAST_OUTAGE_SHARE
                + (MOST_OUTAGE_SHARE - LEAST_OUTAGE_SHARE) * Math.min(1, ceilings.shareOfLargeLosses() / MANY_OUTAGES);
        double fineStart = outageEnd + (1 - outageEnd) / 3;
        double fineTop = FINE_TOP * scales.fine();
        double outageBottom = Math.max(fineTop, OUTAGE_BOTTOM * scales.outage());
        if (progress < outageEnd) {
            return between(OUTAGE_TOP * scales.outage(), outageBottom, progress / outageEnd);
        }
        if (progress < fineStart) {
            return between(outageBottom, fineTop, (progress - outageEnd) / (fineStart - outageEnd));
        }
        double bottom = Math.min(ceilings.lowEnough(), FINE_BOTTOM * scales.fine());
        return between(fineTop, bottom, (progress - fineStart) / (1 - fineStart));
    }

    Temperature plain(double level) {
        double temperature = framesPerTick * level;
        double surcharge = level < FINE_TOP * scales.fine() ? FINE_SURCHARGE * temperature : 0;
        return new Temperature(temperature, surcharge, Softening.NONE, fewerContacts);
    }

    /**
     * The lasting course is the start of the plain one, with a heavy surcharge on contacts. There are far more plans with
     * short contacts than with long ones, so a hot walk seldom meets the latter, though in a chain only they hold.
     */
    Temperature lasting(double progress) {
        double temperature = framesPerTick * scales.outage() * between(OUTAGE_TOP, LASTING_BOTTOM, progress);
        return new Temperature(temperature, LASTING_SURCHARGE * temperature, Softening.NONE, fewerContacts);
    }

    /**
     * The soft course starts at the fine scale, and makes every large loss, an outage too, cost only a few times the
     * temperature. So a plan can pass through bad states to good ones that the plain course never reaches.
     */
    Temperature soft(double progress) {
        double bottom = FINE_BOTTOM * scales.fine();
        double level = between(FINE_TOP * scales.fine(), bottom, progress);
        double outageInLevels = progress < HARDENS_AT
                ? between(FIRST_OUTAGE, LAST_OUTAGE, progress / HARDENS_AT)
                : between(LAST_OUTAGE, scales.outage() / bottom, (progress - HARDENS_AT) / (1 - HARDENS_AT));
        Softening softening = new Softening(KNEE * level, Math.min(1, level * outageInLevels / scales.outage()));
        return new Temperature(framesPerTick * level, 0, softening, fewerContacts);
    }

    Temperature cold() {
        return plain(0);
    }

    /** Too cold for any change of score, and just warm enough to shuffle contacts that cost no more than a tie. */
    Temperature tidying(double progress) {
        return new Temperature(fewerContacts ? 0 : TIDYING_TOP * contactCost * (1 - progress), 0, Softening.NONE, true);
    }

    static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }
}
