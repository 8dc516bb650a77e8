package org.crosslink.internal.geometry;

import org.orekit.time.TimeScale;
import org.orekit.utils.IERSConventions;

/** The clock by which an ephemeris gives its dates. */
public enum TimeSystem {
    UTC,
    TAI,
    /** Galileo, QZSS and NavIC keep it too. */
    GPS,
    /** BeiDou's. */
    BDT,
    TT,
    TDB,
    TCG,
    TCB,
    /** Greenwich mean sidereal time, on the date that keeps it within 12 hours of UTC. */
    GMST;

    TimeScale scale() {
        return switch (this) {
            case UTC -> Utc.SCALE;
            case TAI -> Utc.SCALES.getTAI();
            case GPS -> Utc.SCALES.getGPS();
            case BDT -> Utc.SCALES.getBDT();
            case TT -> Utc.SCALES.getTT();
            case TDB -> Utc.SCALES.getTDB();
            case TCG -> Utc.SCALES.getTCG();
            case TCB -> Utc.SCALES.getTCB();
            case GMST -> Utc.SCALES.getGMST(IERSConventions.IERS_2010, false);
        };
    }
}
