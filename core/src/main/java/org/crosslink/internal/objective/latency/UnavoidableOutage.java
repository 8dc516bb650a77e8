package org.crosslink.internal.objective.latency;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A window in which every plan leaves satellites without a route that the ideal reaches, and what would help. All losses are in
 * satellite-seconds beyond the ideal's.
 *
 * @param planLoss that of the plan, in the window
 * @param worstStep the one in which the plan loses most
 * @param ports the likeliest first: those of the proof if it has any, else those that the plan keeps full on the way to the lost
 * @param check null if it was not planned again
 */
public record UnavoidableOutage(
        ForcedLoss proof,
        double planLoss,
        int worstStep,
        List<Integer> ports,
        @Nullable Check check) {
    /** The names, in lower case, are in the summary. */
    public enum Effect {
        /** Nothing is lost in the window, and the stretch gains all that was proved. */
        LIFTS,
        EASES,
        NONE
    }

    /** What the stretch lost with one change. */
    public record Trial(Change change, double loss, Effect effect) {}

    /** The stretch around the window, or around its worst part, that was planned again: as it is, and with each change. The best trial is first. */
    public record Check(int firstStep, int endStep, double unchangedLoss, List<Trial> trials) {}

    public UnavoidableOutage with(Check found) {
        return new UnavoidableOutage(proof, planLoss, worstStep, ports, found);
    }

    public boolean arePortsOfProof() {
        return !proof.ports().isEmpty();
    }
}
