package org.crosslink.internal.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosslink.internal.failure.Replay;
import org.crosslink.internal.model.Outage;
import org.crosslink.internal.model.OutageVisibility;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.WeatherFigures;
import org.crosslink.internal.objective.WeatherFigures.Figure;
import org.crosslink.internal.run.Progress;
import org.crosslink.internal.run.Run;
import org.crosslink.internal.search.Method;
import org.jspecify.annotations.Nullable;

/** Tries one plan under a scenario's weather. In a trial, the cloudy spells are outages that the plan is replayed through. */
public final class WeatherTrials {
    /** Finding each station's part costs up to so many times what the trials do. */
    private static final int WORK_FOR_STATIONS = 4;

    /** Likewise for availability, whose trials cost little. */
    private static final int QUICK_WORK_FOR_STATIONS = 20;

    /** A difference below this share of a figure is rounding. */
    private static final double ROUNDING = 1e-12;

    /** Makes the method that plans a scenario anew from time 0, given what its outages leave of the old plan. */
    @FunctionalInterface
    public interface Replanner {
        Method method(Scenario cloudy, Plan flown);
    }

    private final Scenario scenario;
    private final Clouds clouds;
    private final SplitPlan plan;
    private final Gauge gauge;
    private final double[] clearSky;

    /** Takes a plan that is legal under a clear sky. With real terminals, it must name them. */
    public WeatherTrials(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        clouds = new Clouds(scenario);
        this.plan = SplitPlan.of(scenario, plan, clouds);
        gauge = Gauge.of(scenario, this.plan);
        clearSky = gauge.read(this.plan.exposed());
    }

    /** The cloudy spells of a trial, which counts from 0. */
    public List<Outage> spells(int trial) {
        return clouds.in(trial);
    }

    /** Null if an interruption has left some trials undone. A time limit ends only the replanning. */
    public @Nullable WeatherFigures run(Replanner replanner, Run run) {
        double[][] readings = new double[scenario.weather().trials()][];
        StationTally tally = new StationTally(scenario, clouds.stations(), plan.exposed());
        run.forEach("Weather", readings.length, gauge.mostAtOnce(), trial -> {
            if (!run.stop().isInterrupted()) {
                List<Outage> spells = spells(trial);
                Plan left = left(spells);
                tally.add(spells, left);
                readings[trial] = read(left);
            }
        });
        if (Arrays.asList(readings).contains(null)) {
            return null;
        }
        List<double[]> trials = List.of(readings);
        return new WeatherFigures(
                gauge.figures(), clearSky, trials, replanned(trials, replanner, run), tally.stations(readings.length));
    }

    private Plan left(List<Outage> spells) {
        return Replay.of(OutageVisibility.add(scenario, spells), plan.exposed());
    }

    private double[] read(Plan left) {
        return left.equals(plan.exposed()) ? clearSky : gauge.read(left);
    }

    private List<double[]> replanned(List<double[]> trials, Replanner replanner, Run run) {
        int count = Math.min(trials.size(), scenario.weather().replans());
        // The weather's seed, so that every command that tries this plan replans it alike.
        Run quiet = new Run(scenario.weather().seed(), run.team(), run.stop(), Progress.SILENT);
        List<double[]> readings = new ArrayList<>();
        for (int trial = 0; trial < count && !run.stop().isDue(); trial++) {
            run.progress().report("Replanning for weather", trial, count);
            double[] reading = replanned(spells(trial), trials.get(trial), replanner, quiet);
            if (!run.stop().isDue()) {
                readings.add(reading);
            }
        }
        if (count > 0) {
            run.progress().report("Replanning for weather", count, count);
        }
        return readings;
    }

    /** A search goes by the score, under the user's weights, so its plan is taken only if it is also better by the figures. */
    private double[] replanned(List<Outage> spells, double[] carriedOn, Replanner replanner, Run run) {
        Plan left = left(spells);
        if (left.equals(plan.exposed())) {
            return carriedOn;
        }
        Scenario cloudy = OutageVisibility.add(scenario, spells);
        Plan anew =
                replanner.method(cloudy, plan.with(left)).search(cloudy, run).plan();
        double[] reading =
                Gauge.of(scenario, new SplitPlan(SplitPlan.NO_CONTACTS, anew)).read(SplitPlan.NO_CONTACTS);
        if (Math.abs(reading[0] - carriedOn[0]) > ROUNDING * carriedOn[0]) {
            return reading[0] > carriedOn[0] ? reading : carriedOn;
        }
        reading[0] = carriedOn[0];
        return reading.length > 1 && reading[1] < carriedOn[1] ? reading : carriedOn;
    }

    /** How many of the first trials {@link #gainsIfClear} goes by. */
    public static int trialsOfGains(WeatherFigures figures) {
        int trials = figures.trials().size();
        int work = figures.figures().contains(Figure.AVAILABILITY) ? QUICK_WORK_FOR_STATIONS : WORK_FOR_STATIONS;
        return Math.max(
                1,
                Math.min(trials, work * trials / Math.max(1, figures.stations().size())));
    }

    /** For each of the figures' stations, what the first figure would gain on average if that station alone were always clear. */
    public double[] gainsIfClear(WeatherFigures figures, Run run) {
        int stations = figures.stations().size();
        double[][] gains = new double[stations][trialsOfGains(figures)];
        run.forEach("Each station's part", trialsOfGains(figures), gauge.mostAtOnce(), trial -> {
            List<Outage> spells = spells(trial);
            for (int i = 0; i < stations; i++) {
                int node = figures.stations().get(i).node();
                List<Outage> others =
                        spells.stream().filter(spell -> spell.node() != node).toList();
                if (others.size() < spells.size()) {
                    gains[i][trial] = read(left(others))[0] - figures.trials().get(trial)[0];
                }
            }
        });
        return Arrays.stream(gains)
                .mapToDouble(each -> Arrays.stream(each).average().orElseThrow())
                .toArray();
    }
}
