package org.crosslink.internal.input.sight;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.sight.PassVisibility.Tracks;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Pair;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.model.Transitions;
import org.crosslink.internal.model.Visibility;
import org.crosslink.internal.model.Weights;
import org.jspecify.annotations.Nullable;

/** Gathers the passes of any number of reports, fills in what they leave out, and makes a scenario of them. */
final class Reports {
    /** The passes of one block, with the nodes found and the stated range, or NaN. */
    private record PairPasses(
            int pair, List<Pass> passes, boolean dated, double statedKm, Source source, Place place) {}

    private final Network network;
    private final NodeFinder finder;
    private final RangeLimit limit;
    private final Consumer<String> warnings;
    private final MemoryBudget memory = new MemoryBudget();
    private final List<PairPasses> all = new ArrayList<>();

    /** The first block whose ranges must come from orbits. */
    private @Nullable PairPasses rangeless;

    Reports(Nodes nodes, RangeLimit limit, Consumer<String> warnings) {
        this.limit = limit;
        network = nodes.network();
        finder = new NodeFinder(nodes);
        this.warnings = warnings;
    }

    void read(Path file, Source source) {
        List<Block> blocks = ReportReader.read(file, memory, limit, warnings);
        if (blocks.size() == 1 && source.pairs().size() == 1 && finder.knowsNeither(blocks.get(0).ends, source)) {
            // The scenario's one pair stands in for names that mean nothing here, such as MATLAB's "Satellite 2".
            blocks.get(0).ends = null;
        }
        Iterator<Ends> given =
                UnnamedPairs.names(blocks, file, source, warnings).iterator();
        int gaps = 0;
        for (Block block : blocks) {
            Ends ends = block.ends == null && given.hasNext() ? given.next() : block.ends;
            List<Pass> passes = block.passes();
            gaps += block.unmarkedGaps();
            if (ends != null && !passes.isEmpty()) {
                add(ends, passes, block, source);
            }
        }
        if (gaps > 0) {
            warnings.accept(file + ": samples are missing in " + gaps + (gaps == 1 ? " place" : " places")
                    + " where no new pass is marked. The pair is taken to be hidden there.");
        }
    }

    private void add(Ends ends, List<Pass> passes, Block block, Source source) {
        Place place = block.place;
        int a = finder.idOrNone(ends.from(), source, place);
        int b = finder.idOrNone(ends.to(), source, place);
        if (a == Network.NONE || b == Network.NONE) {
            return;
        }
        if (a == b) {
            throw place.error(
                    "both ends of this pair are " + Place.quote(network.name(a)),
                    "Name two different nodes, or remove its rows.");
        }
        block.mixed.requireNoThirdNode(Place.quote(network.name(a)) + " and " + Place.quote(network.name(b)), word -> {
            int node = finder.find(source.names().getOrDefault(word, word));
            return node != Network.NONE && node != a && node != b;
        });
        double statedKm = network.isSatellite(Math.max(a, b)) ? source.crossRangeKm() : source.downRangeKm();
        if (statedKm > limit.km()) {
            throw Place.of(source.path())
                    .error(
                            "the stated " + (long) statedKm + " km " + limit.problem(),
                            limit.remedy(statedKm, "Check its unit."));
        }
        all.add(new PairPasses(Pair.of(a, b), passes, block.dated, statedKm, source, place));
    }

    /** Call once, after all reports are read; {@code path} stands for them in messages. */
    Scenario scenario(Path path, Horizon horizon, @Nullable Function<Timeline, Positions> orbits) {
        finder.requireAllFound();
        int stepSeconds = horizon.stepSecondsOrDefault();
        Instant start = horizon.start() != null ? horizon.start() : earliestDate(path, stepSeconds);
        long originMillis = start == null ? 0 : start.toEpochMilli();
        all.replaceAll(block -> block.dated() ? block : fromOrigin(block, originMillis));
        Timeline timeline = new Timeline(stepSeconds, steps(path, horizon, originMillis), start);
        TreeMap<Integer, Tracks> tracks = new TreeMap<>();
        all.stream()
                .collect(Collectors.groupingBy(PairPasses::pair, LinkedHashMap::new, Collectors.toList()))
                .forEach((pair, blocks) -> tracks.put(pair, tracks(blocks)));
        if (rangeless != null && (orbits == null || start == null)) {
            throw rangeless
                    .place()
                    .error(
                            "the file gives no range between " + Place.quote(network.name(Pair.low(rangeless.pair())))
                                    + " and "
                                    + Place.quote(network.name(Pair.high(rangeless.pair())))
                                    + (orbits == null ? "" : ", and no date at which to take it from the orbits"),
                            (orbits == null
                                            ? "Take it from orbits, with a scenario's satellites and stations"
                                            : "Give the file's epoch as the scenario's start")
                                    + "; or state one, as in --range 1500km or "
                                    + rangeless.source().showing("range_km: {cross: 4000, down: 1200}"));
        }
        warnOfUnusedPasses(path, timeline, originMillis, tracks);
        Positions positions = orbits == null || start == null ? null : orbits.apply(timeline);
        Visibility visibility = new PassVisibility(
                tracks, originMillis, timeline.stepMillis(), rangeless == null ? null : positions, limit);
        return new Scenario(network, timeline, visibility, Transitions.INSTANT, Weights.DEFAULT, positions);
    }

    boolean joinStations() {
        return all.stream().anyMatch(block -> network.isStation(Pair.low(block.pair())));
    }

    private static PairPasses fromOrigin(PairPasses block, long originMillis) {
        List<Pass> passes =
                block.passes().stream().map(pass -> pass.laterBy(originMillis)).toList();
        return new PairPasses(block.pair(), passes, true, block.statedKm(), block.source(), block.place());
    }

    private Stream<Pass> passes() {
        return all.stream().flatMap(block -> block.passes().stream());
    }

    /** A pass that starts on a whole second was most likely cut by the report's own start, which then is time 0. */
    private @Nullable Instant earliestDate(Path path, int stepSeconds) {
        if (all.stream().noneMatch(PairPasses::dated)) {
            return null;
        }
        for (PairPasses block : all) {
            if (!block.dated()) {
                throw block.place()
                        .error(
                                "these times count from an epoch that the file does not give, while others are dates",
                                "Give that epoch as 'start' in a scenario file.");
            }
        }
        long first = passes().mapToLong(Pass::startMillis).min().orElseThrow();
        Instant start =
                Instant.ofEpochMilli(first % 1000 == 0 ? first : first - Math.floorMod(first, 1000L * stepSeconds));
        warnings.accept(path + ": no start is given, so time 0 is " + start + ", from the first pass."
                + " A scenario file can set it with 'start'.");
        return start;
    }

    private int steps(Path path, Horizon horizon, long originMillis) {
        int stepSeconds = horizon.stepSecondsOrDefault();
        if (horizon.duration() != null) {
            return horizon.steps(stepSeconds);
        }
        long lastMillis = passes().mapToLong(Pass::endMillis)
                .max()
                .orElseThrow(() -> Place.of(path)
                        .error(
                                "there is no pass in it, and so no horizon",
                                "Use a file that has contacts, or give --duration to plan without them."));
        long steps = (lastMillis - originMillis) / (1000L * stepSeconds);
        if (steps < 1) {
            throw Place.of(path)
                    .error(
                            "its last pass ends before the first step of " + stepSeconds + " s does",
                            "Use a shorter --step, or an earlier 'start' in a scenario file.");
        }
        if (steps > Timeline.MAX_STEPS) {
            throw Place.of(path)
                    .error(
                            "its passes span " + steps + " steps of " + stepSeconds + " s",
                            "Give --duration or a longer --step, for at most " + Timeline.MAX_STEPS + " steps.");
        }
        return (int) steps;
    }

    /** An Access report's pass needs no range of its own where an AER report has the same one. */
    private Tracks tracks(List<PairPasses> blocks) {
        List<Pass> withRanges = blocks.stream()
                .flatMap(block -> block.passes().stream())
                .filter(Pass::hasRange)
                .toList();
        Track measured = new Track(withRanges);
        List<Pass> passes = new ArrayList<>(withRanges);
        for (PairPasses block : blocks) {
            for (Pass pass : block.passes()) {
                if (!pass.hasRange() && !measured.covers(pass.startMillis(), pass.endMillis())) {
                    passes.add(pass.withRangeKm(block.statedKm()));
                    rangeless = rangeless == null && Double.isNaN(block.statedKm()) ? block : rangeless;
                }
            }
        }
        return new Tracks(measured, passes.size() == withRanges.size() ? measured : new Track(passes));
    }

    private void warnOfUnusedPasses(Path path, Timeline timeline, long originMillis, Map<Integer, Tracks> tracks) {
        long stepMillis = timeline.stepMillis();
        long endMillis = originMillis + timeline.steps() * stepMillis;
        int inHorizon = 0;
        int tooShort = 0;
        for (PairPasses block : all) {
            Tracks pair = Objects.requireNonNull(tracks.get(block.pair()));
            for (Pass pass : block.passes()) {
                if (pass.endMillis() > originMillis && pass.startMillis() < endMillis) {
                    long firstStep = pass.startMillis() + Math.floorMod(originMillis - pass.startMillis(), stepMillis);
                    inHorizon++;
                    tooShort += pair.all().covers(firstStep, firstStep + stepMillis) ? 0 : 1;
                }
            }
        }
        if (inHorizon == 0) {
            warnings.accept(
                    path + ": no pass falls within the horizon. Check the duration, and a scenario file's 'start'.");
            return;
        }
        long lastMillis = passes().mapToLong(Pass::endMillis).max().orElseThrow();
        long emptySteps = (endMillis - lastMillis) / stepMillis;
        if (emptySteps > 0) {
            warnings.accept(path + ": the last pass ends at " + (lastMillis - originMillis) / 1000 + " s"
                    + (timeline.start() == null ? "" : " (" + Instant.ofEpochMilli(lastMillis) + ")")
                    + ", so no pair in these files is visible in the last " + emptySteps + " of " + timeline.steps()
                    + " steps. Shorten the duration if the files do not cover them.");
        }
        if (tooShort > 0) {
            warnings.accept(path + ": no whole step of " + timeline.stepSeconds() + " s fits in " + tooShort + " of "
                    + inHorizon + " passes, which are not used. A shorter --step keeps more.");
        }
    }
}
