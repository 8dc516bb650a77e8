package org.crosslink.internal.explain;

import static org.crosslink.internal.explain.Words.seconds;

import java.util.ArrayList;
import java.util.List;

/** Whether a line can be used at an instant, and the lines that say why. */
record Verdict(String headline, List<String> details) {
    static Verdict possible(Listing listing, int step, double untilSeconds, List<String> details) {
        double mbps = listing.rateMbps(step);
        return new Verdict(
                "possible " + listing.until(untilSeconds) + "; this step's range is " + Words.km(listing.rangeKm(step))
                        + (Double.isFinite(mbps) ? ", and its rate " + Words.mbps(mbps) : ""),
                details);
    }

    /** Takes the next time in which it is possible, which starts at the end of the horizon if there is none. */
    static Verdict impossible(Listing listing, List<String> reasons, double nextSeconds, double untilSeconds) {
        List<String> details = new ArrayList<>(reasons);
        details.add(
                nextSeconds < listing.horizonSeconds()
                        ? "Next possible from " + seconds(nextSeconds) + " " + listing.until(untilSeconds)
                        : "Not possible again before the end, " + seconds(listing.horizonSeconds()));
        return new Verdict("not possible", details);
    }

    /** The reasons for which the step after a run of listed ones is not listed. */
    static List<String> ending(List<String> reasons) {
        return reasons.stream().map(reason -> "Ended by: " + reason).toList();
    }

    List<String> lines(String subject) {
        List<String> lines = new ArrayList<>(List.of(subject + ": " + headline));
        details.forEach(detail -> lines.add("  " + detail));
        return lines;
    }
}
