package org.crosslink.internal.output.export;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.geometry.Orbit;
import org.crosslink.internal.geometry.Vector;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.output.result.Ranges;
import org.crosslink.internal.output.result.StoredResult;
import org.crosslink.internal.output.result.Trajectories;
import org.jspecify.annotations.Nullable;

/**
 * The two limits of Hypatia's {@code description.txt}, which are all that its generate_dynamic_state.py knows of sight.
 * It stops if a cross link outgrows the one. It links every station to every satellite within the other, even through
 * the Earth, so that one must end at the horizon of the lowest satellite.
 */
final class HypatiaLengths {
    /** Leaves room for Hypatia's own propagator. */
    private static final double MARGIN = 1.01;
    /** A station's vertical leans up to 0.2 degrees from its radius. The rest is for Hypatia's propagator. */
    private static final double LEAST_ELEVATION_RAD = Math.toRadians(0.5);
    /** Between samples this far apart, a range or a height passes them by far less than the margins. */
    private static final int SAMPLE_SECONDS = 30;

    private double crossKm;
    private double groundKm;
    /** Distances from the Earth's centre. Without element sets, nothing is known to be low. */
    private double lowestSatelliteKm = Double.POSITIVE_INFINITY;

    private double highestGroundKm;
    private int downContactsCut;
    private final boolean sitesCut;
    private final boolean noGroundLinks;

    /** The nodes are those of the export, in its order, with the satellites of the element sets first. */
    HypatiaLengths(
            StoredResult result, HypatiaRun run, HypatiaCrossLinks links, int[] nodes, @Nullable HypatiaTles tles) {
        crossKm = links.longestKm();
        double slackKm = 0;
        if (tles != null) {
            slackKm = 2 * tles.worstKm();
            follow(tles.tracks(), run.seconds(), links.pairs(), nodes);
            Trajectories positions = Objects.requireNonNull(result.positions());
            highestGroundKm = Arrays.stream(nodes)
                    .filter(node -> !result.network().isSatellite(node))
                    .mapToObj(node -> positions.earthFixedKm(node, run.step()))
                    .mapToDouble(km -> new Vector(km[0], km[1], km[2]).lengthKm())
                    .reduce(0, Math::max);
        }
        crossKm = crossKm * MARGIN + slackKm;
        double horizonKm = horizonKm();
        sitesCut = result.siteRangeKm() > horizonKm;
        double downKm = longestDownKm(result, horizonKm);
        noGroundLinks = downKm == 0;
        groundKm = noGroundLinks ? 0 : Math.min(horizonKm, downKm * MARGIN + slackKm);
    }

    /** Hypatia measures the element sets, and not the plan's own positions. */
    private void follow(List<Orbit.Track> tracks, long seconds, int[] pairs, int[] nodes) {
        for (long sample = 0; sample < seconds + SAMPLE_SECONDS; sample += SAMPLE_SECONDS) {
            double at = (double) Math.min(sample, seconds);
            @Nullable Vector[] byNode = new Vector[nodes[tracks.size() - 1] + 1];
            for (int id = 0; id < tracks.size(); id++) {
                Vector position = tracks.get(id).temeAt(at);
                byNode[nodes[id]] = position;
                if (position != null) {
                    lowestSatelliteKm = Math.min(lowestSatelliteKm, position.lengthKm());
                }
            }
            for (int pair : pairs) {
                Vector from = byNode[Pair.low(pair)];
                Vector to = byNode[Pair.high(pair)];
                if (from != null && to != null) {
                    crossKm = Math.max(crossKm, from.minus(to).lengthKm());
                }
            }
        }
    }

    /** The range within which every satellite is above the horizon of every station. */
    private double horizonKm() {
        double acrossKm = highestGroundKm * StrictMath.cos(LEAST_ELEVATION_RAD);
        double squareKm2 = Math.max(0, lowestSatelliteKm * lowestSatelliteKm - acrossKm * acrossKm);
        return Math.max(0, Math.sqrt(squareKm2) - highestGroundKm * StrictMath.sin(LEAST_ELEVATION_RAD));
    }

    /**
     * Passes over the contacts that lie wholly beyond the horizon, so that a high satellite does not open the low ones
     * below their elevation mask. If there are no others, the low ones must serve, and the horizon is the limit.
     */
    private double longestDownKm(StoredResult result, double horizonKm) {
        double longestKm = result.siteRangeKm();
        for (int index = 0; index < result.plan().contacts().size(); index++) {
            if (result.network().isStation(result.plan().contacts().get(index).to())) {
                DoubleSummaryStatistics km = rangesKm(result, index);
                downContactsCut += km.getMax() > horizonKm ? 1 : 0;
                longestKm = km.getMin() > horizonKm ? longestKm : Math.max(longestKm, km.getMax());
            }
        }
        return longestKm == 0 && downContactsCut > 0 ? horizonKm : longestKm;
    }

    /** A step's range is the one at its start, but Hypatia also meets the one at the end of a contact's last step. */
    static DoubleSummaryStatistics rangesKm(StoredResult result, int index) {
        Contact contact = result.plan().contacts().get(index);
        int endStep = Ranges.endStep(contact, result.timeline());
        DoubleSummaryStatistics km = IntStream.range(Ranges.firstStep(contact, result.timeline()), endStep)
                .mapToDouble(step -> result.rangeKm(index, step))
                .summaryStatistics();
        Trajectories positions = result.positions();
        double lastKm = positions == null ? Double.NaN : positions.distanceKm(contact.from(), contact.to(), endStep);
        if (!Double.isNaN(lastKm)) {
            km.accept(lastKm);
        }
        return km;
    }

    void write(Writer out) throws IOException {
        out.write("max_gsl_length_m=" + (long) Math.ceil(1000 * groundKm) + ".0\n");
        out.write("max_isl_length_m=" + (long) Math.ceil(1000 * crossKm) + ".0\n");
    }

    void warn(Consumer<String> warnings) {
        if (noGroundLinks) {
            warnings.accept("Hypatia's traffic runs between ground stations, and this plan has no link to one.");
        } else if (downContactsCut > 0 || sitesCut) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "Hypatia has one range for all ground links. It is set to %.0f km, so that the lowest satellite is"
                            + " not reached through the Earth. Longer links are lost: %d of the plan's down contacts"
                            + " in whole or in part%s.",
                    groundKm,
                    downContactsCut,
                    sitesCut ? ", and the sites' links to far satellites" : ""));
        }
    }

    /** How low Hypatia's ground links can be, in a sentence if that is known. */
    List<String> notes() {
        if (highestGroundKm == 0 || groundKm <= lowestSatelliteKm - highestGroundKm) {
            return List.of();
        }
        double sine = (lowestSatelliteKm * lowestSatelliteKm - highestGroundKm * highestGroundKm - groundKm * groundKm)
                / (2 * highestGroundKm * groundKm);
        return List.of(String.format(
                Locale.ROOT,
                "Hypatia chooses its own ground links, up to %.0f km long and down to an elevation of about %.0f deg.",
                groundKm,
                Math.toDegrees(StrictMath.asin(sine))));
    }
}
