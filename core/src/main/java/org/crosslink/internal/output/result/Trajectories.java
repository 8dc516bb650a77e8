package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Positions;

/**
 * The positions that a result keeps: a track for each satellite, and a point for each station and site.
 *
 * @param tracks by satellite id
 * @param pointsKm of the other nodes, in the order of their ids; NaN where the input gives none
 */
public record Trajectories(List<Trajectory> tracks, List<double[]> pointsKm) {
    /** Of the distance from the Earth's centre: 35 m in low orbit, and well above a float's rounding in any. */
    private static final double TOLERANCE = 5e-6;

    /**
     * Samples each satellite no more densely than it needs. Its stride is halved until the positions half way between
     * the samples are interpolated within the tolerance, so a manoeuvre, a low perigee or a decay costs only its own
     * track. The positions that fail the test become the new samples, so no step is asked for twice.
     */
    static Trajectories sample(Positions positions, Network network, int steps) {
        int stride = Math.max(1, Integer.highestOneBit(steps / Trajectory.DEGREE));
        int samples = Trajectory.samples(steps, stride);
        Trajectory[] tracks = new Trajectory[network.satellites()];
        Arrays.setAll(tracks, unused -> new Trajectory(steps, stride, new float[3 * samples]));
        double[] km = {};
        for (int sample = 0; sample < samples; sample++) {
            km = positions.earthFixedKm(Math.min(sample * stride, steps));
            for (int satellite = 0; satellite < tracks.length; satellite++) {
                store(km, satellite, tracks[satellite], sample);
            }
        }
        int[] unsettled = IntStream.range(0, tracks.length).toArray();
        for (int half = stride / 2; half >= 1 && unsettled.length > 0; half /= 2) {
            unsettled = refine(tracks, unsettled, positions, steps, half);
        }
        List<double[]> pointsKm = new ArrayList<>();
        for (int node = tracks.length; node < network.nodes().size(); node++) {
            pointsKm.add(Arrays.copyOfRange(km, 3 * node, 3 * node + 3));
        }
        return new Trajectories(List.of(tracks), pointsKm);
    }

    /** Halves the stride of those of the satellites that need it, and returns them. */
    private static int[] refine(Trajectory[] tracks, int[] satellites, Positions positions, int steps, int stride) {
        int samples = Trajectory.samples(steps, stride);
        Trajectory[] finer = new Trajectory[tracks.length];
        for (int satellite : satellites) {
            finer[satellite] = new Trajectory(steps, stride, new float[3 * samples]);
            float[] coarse = tracks[satellite].coordinatesKm();
            for (int at = 0; at < coarse.length; at += 3) {
                System.arraycopy(coarse, at, finer[satellite].coordinatesKm(), Math.min(2 * at, 3 * samples - 3), 3);
            }
        }
        for (int sample = 1; sample < samples - 1; sample += 2) {
            double[] km = positions.earthFixedKm(sample * stride);
            for (int satellite : satellites) {
                store(km, satellite, finer[satellite], sample);
            }
        }
        int[] refined = Arrays.stream(satellites)
                .filter(satellite -> !predicts(tracks[satellite], finer[satellite]))
                .toArray();
        for (int satellite : refined) {
            tracks[satellite] = finer[satellite];
        }
        return refined;
    }

    /** False too where a position is missing, so that the very step at which it goes is kept. */
    private static boolean predicts(Trajectory coarse, Trajectory finer) {
        double[] centre = new double[3];
        for (int sample = 1; sample < finer.samples() - 1; sample += 2) {
            double[] km = finer.sampleKm(sample);
            if (!(distanceKm(coarse.earthFixedKm(finer.stepOf(sample)), km) <= TOLERANCE * distanceKm(centre, km))) {
                return false;
            }
        }
        return true;
    }

    private static void store(double[] km, int satellite, Trajectory track, int sample) {
        for (int axis = 0; axis < 3; axis++) {
            track.coordinatesKm()[3 * sample + axis] = (float) km[3 * satellite + axis];
        }
    }

    static double distanceKm(double[] a, double[] b) {
        double x = a[0] - b[0];
        double y = a[1] - b[1];
        double z = a[2] - b[2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** One node's x, y and z at the start of a step; NaN if it has no position then. */
    public double[] earthFixedKm(int node, int step) {
        return node < tracks.size()
                ? tracks.get(node).earthFixedKm(step)
                : pointsKm.get(node - tracks.size()).clone();
    }

    /** The distance between two nodes at the start of a step; NaN if one has no position then. */
    public double distanceKm(int a, int b, int step) {
        return distanceKm(earthFixedKm(a, step), earthFixedKm(b, step));
    }

    public boolean locates(int node, int step) {
        return !Double.isNaN(earthFixedKm(node, step)[0]);
    }
}
