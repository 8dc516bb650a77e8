package org.crosslink.internal.input.text;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The names of the files that Crosslink writes, which readers need too: results may lie in a folder of inputs. */
public final class ResultNames {
    public static final String PLAN = "plan.csv";
    public static final String SUMMARY = "summary.json";
    public static final String STEPS = "steps.csv";
    public static final String SATELLITES = "satellites.csv";
    public static final String STATISTICS = "statistics.txt";
    public static final String REPORT = "report.html";
    public static final String NETWORK = "network.json";
    public static final String GEOMETRY = "geometry.bin";
    public static final String CHECKPOINT = "checkpoint.bin";
    public static final String ROUTES = "routes.csv";
    public static final String LOSSES = "losses.csv";
    public static final String WEATHER_TRIALS = "weather-trials.csv";
    public static final String WEATHER_SUMMARY = "weather-summary.json";
    public static final String LINK_LOSSES = "link-losses.csv";
    public static final String LOSS_INTERVALS = "loss-intervals.csv";
    public static final String SURVIVAL = "survival.json";
    public static final String STUDY_TABLE = "results.csv";
    public static final String STUDY_PAGE = "study.html";
    public static final String PROOFS = "proofs.json";

    /** The first columns of {@link #SATELLITES}, whatever the objective. */
    public static final List<String> SATELLITES_COLUMNS =
            List.of("satellite", "group", "relay", "contacts", "longest_gap_s");

    /** Every file that a run writes or removes in its folder, whoever made the one that is there. */
    public static final List<String> OF_A_RUN =
            List.of(PLAN, SUMMARY, STEPS, STATISTICS, REPORT, NETWORK, GEOMETRY, CHECKPOINT);

    public static final List<String> OF_A_RANKING = List.of(LOSSES, LINK_LOSSES, LOSS_INTERVALS, SURVIVAL);
    public static final List<String> OF_A_STUDY = List.of(STUDY_TABLE, STUDY_PAGE, STATISTICS, PROOFS);

    private ResultNames() {}

    /** Whether this is one of the files that {@code plan} wrote into its folder. */
    public static boolean isOfARun(Path file) {
        return (OF_A_RUN.contains(name(file))
                        || name(file).equals(ROUTES)
                        || (name(file).equals(SATELLITES) && !isUsersOwnSatellites(file)))
                && Files.exists(file.resolveSibling(NETWORK));
    }

    /** Many a list of satellites has the name of a run's. It is the user's unless it starts as a run's does, as far as it goes. */
    public static boolean isUsersOwnSatellites(Path file) {
        if (!Files.isRegularFile(file)) {
            return Files.exists(file);
        }
        String header = String.join(",", SATELLITES_COLUMNS);
        // Not a channel, which an interrupt would close.
        try (InputStream in = new FileInputStream(file.toFile())) {
            return !header.startsWith(new String(in.readNBytes(header.length()), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** A name such as results.csv may well be the user's own, so it counts only beside the rest of its set. */
    static boolean isResult(Path file) {
        String name = name(file);
        return name.equals(CHECKPOINT)
                || name.equals(WEATHER_TRIALS)
                || name.equals(WEATHER_SUMMARY)
                || (OF_A_RANKING.contains(name) && Files.exists(file.resolveSibling(LOSSES)))
                || isOfARun(file)
                || (OF_A_STUDY.contains(name) && Files.exists(file.resolveSibling(STUDY_PAGE)));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
