package org.crosslink.internal.output.result;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Direction;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Pointing;
import org.crosslink.internal.model.RealTerminals;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.rules.TerminalSchedule;
import org.crosslink.internal.rules.TerminalSchedule.Duty;

/**
 * When each real terminal turns, and where it points. The ends of contacts are numbered as in {@link
 * TerminalSchedule#of}. An angle that is not known is NaN.
 */
public final class Aims {
    /** The instants at which an end's direction is kept. */
    public enum Moment {
        ACQUIRE,
        START,
        END
    }

    private static final List<Moment> MOMENTS = List.of(Moment.values());

    /** That of the slew, and then an azimuth and an elevation for each moment. */
    private static final int ANGLES = 1 + 2 * MOMENTS.size();

    static final int BYTES_PER_END = Double.BYTES + ANGLES * Float.BYTES;

    private final RealTerminals terminals;
    private final double[] turnSeconds;
    private final float[] anglesDeg;

    /** Makes room for a plan's ends. */
    Aims(RealTerminals terminals, Plan plan) {
        this.terminals = RealTerminals.NONE
                .withAcquisition(terminals.acquisition())
                .withSlews(terminals.slewDegPerSecondByName());
        turnSeconds = new double[2 * plan.contacts().size()];
        anglesDeg = new float[ANGLES * turnSeconds.length];
        Arrays.fill(anglesDeg, Float.NaN);
    }

    static Aims of(Scenario scenario, Plan plan) {
        Aims aims = new Aims(scenario.realTerminals(), plan);
        Pointing pointing = scenario.realTerminals().pointing();
        List<Duty> duties = TerminalSchedule.of(scenario, plan);
        for (int end = 0; end < duties.size(); end++) {
            Duty duty = duties.get(end);
            Contact contact = duty.contact();
            aims.turnSeconds[end] = duty.turnSeconds();
            aims.anglesDeg[ANGLES * end] = (float) duty.slewDeg();
            if (pointing != null) {
                for (Moment moment : MOMENTS) {
                    double seconds = switch (moment) {
                        case ACQUIRE -> duty.acquireSeconds();
                        case START -> contact.startSeconds();
                        case END -> contact.endSeconds();
                    };
                    Direction aim = pointing.direction(duty.node(), contact.otherEnd(duty.node()), seconds);
                    aims.anglesDeg[at(end, moment)] = (float) aim.azimuthDeg();
                    aims.anglesDeg[at(end, moment) + 1] = (float) aim.elevationDeg();
                }
            }
        }
        return aims;
    }

    private static int at(int end, Moment moment) {
        return ANGLES * end + 1 + 2 * MOMENTS.indexOf(moment);
    }

    /** The acquisition times and slew rates, with no geometry. */
    public RealTerminals terminals() {
        return terminals;
    }

    public double turnSeconds(int end) {
        return turnSeconds[end];
    }

    public double slewDeg(int end) {
        return anglesDeg[ANGLES * end];
    }

    /** From -180 to 180. */
    public double azimuthDeg(int end, Moment moment) {
        return anglesDeg[at(end, moment)];
    }

    public double elevationDeg(int end, Moment moment) {
        return anglesDeg[at(end, moment) + 1];
    }

    int ends() {
        return turnSeconds.length;
    }

    /** Fills a buffer with the ends from one on. */
    void put(int first, ByteBuffer bytes) {
        for (int end = first; bytes.hasRemaining(); end++) {
            bytes.putDouble(turnSeconds[end]);
            for (int angle = ANGLES * end; angle < ANGLES * (end + 1); angle++) {
                bytes.putFloat(anglesDeg[angle]);
            }
        }
    }

    /** Takes back what {@link #put} wrote. */
    void get(int first, ByteBuffer bytes) {
        for (int end = first; bytes.hasRemaining(); end++) {
            turnSeconds[end] = bytes.getDouble();
            for (int angle = ANGLES * end; angle < ANGLES * (end + 1); angle++) {
                anglesDeg[angle] = bytes.getFloat();
            }
        }
    }
}
