package org.crosslink.internal.objective;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What trials of weather say of a plan. A reading has one number for each of the figures.
 *
 * @param figures the first is the one that counts most, and more of it is better
 * @param clearSky the reading without a cloud
 * @param trials the readings of the plan as it is
 * @param replanned the readings of the first few trials, each with a plan that knew its weather
 * @param stations those that are ever cloudy
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WeatherFigures(
        List<Figure> figures,
        double[] clearSky,
        List<double[]> trials,
        List<double[]> replanned,
        List<Station> stations) {

    /**
     * One thing that is measured.
     *
     * @param key its name in a summary
     * @param group the satellites that it is about; null for all
     */
    public record Figure(String key, @Nullable String group) {
        public static final Figure AVAILABILITY = new Figure("availability", null);
        public static final Figure LONGEST_OUTAGE = new Figure("longest_outage_s", null);
        public static final Figure DELIVERED = new Figure("delivered_gbit", null);
        public static final Figure MEAN_WAIT = new Figure("mean_wait_s", null);
        public static final Figure THROUGHPUT = new Figure("throughput_gbps", null);

        public Figure of(String otherGroup) {
            return new Figure(key, otherGroup);
        }
    }

    /**
     * One station's part, as means over the trials.
     *
     * @param clearShare of the time, in which none of its types is out
     * @param lostShare of the time of its planned contacts; NaN if it has none
     */
    public record Station(int node, double clearShare, double plannedSeconds, double lostShare) {}

    /** Of one figure, by its place, over some readings. */
    public static Distribution distribution(List<double[]> readings, int figure) {
        return new Distribution(
                readings.stream().mapToDouble(reading -> reading[figure]).toArray());
    }

    /** Of what replanning adds to the first figure. Both have the same weather, so few trials say much of this. */
    public Distribution gainByReplanning() {
        return new Distribution(IntStream.range(0, replanned.size())
                .mapToDouble(trial -> replanned.get(trial)[0] - trials.get(trial)[0])
                .toArray());
    }

    /** The readings without replanning of the trials that were replanned. */
    public List<double[]> carriedOn() {
        return trials.subList(0, replanned.size());
    }
}
