package org.crosslink.internal.input.sight;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosslink.internal.input.FileKind;
import org.crosslink.internal.input.Horizon;
import org.crosslink.internal.input.NodeData;
import org.crosslink.internal.input.Overrides;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.TerminalCount;
import org.crosslink.internal.input.csv.NodeTable;
import org.crosslink.internal.input.csv.TableScenario;
import org.crosslink.internal.input.csv.UnknownNames;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.MemoryBudget;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.Positions;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Timeline;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of files that give the lines of sight, in any format that docs/reference/lines-of-sight.md describes. */
public final class SightFiles {
    private record Found(Path file, Format format, Source source) {}

    private SightFiles() {}

    /** Reads {@code --nodes} and {@code --visibility}. Transitions are instant, and the weights are the defaults. */
    public static Scenario read(Path nodes, Path visibility, Overrides overrides, Consumer<String> warnings) {
        NodeTable.Contents table =
                FileKind.NODES.read(nodes, () -> NodeTable.read(nodes, overrides.isForData(), warnings));
        List<Node> rows = table.rows();
        String main =
                overrides.main() == null ? null : NodeTable.station(overrides.main(), rows, Place.option("--main"));
        Source source = Source.of(visibility, visibility.toString(), nodes).withRangeKm(overrides.rangeKm());
        Scenario listed = read(
                List.of(source),
                Nodes.of(rows, main, false),
                Horizon.of(overrides),
                null,
                overrides.isForData(),
                warnings);
        return TerminalCount.checked(NodeData.apply(listed, table.data()), Place.of(nodes));
    }

    /**
     * Reads one table, one source of matrices, or any number of reports.
     *
     * @param orbits gives the nodes' positions on a timeline that has a start, if the nodes have orbits
     * @param forData whether the objective is about data, which admits deep space and no doubtful column of rates
     */
    public static Scenario read(
            List<Source> sources,
            Nodes nodes,
            Horizon horizon,
            @Nullable Function<Timeline, Positions> orbits,
            boolean forData,
            Consumer<String> warnings) {
        List<Found> files = sources.stream()
                .flatMap(source -> find(source, warnings).stream())
                .toList();
        Found first = files.get(0);
        files.stream().skip(1).forEach(other -> requireCombinable(first, other));
        if (first.format() == Format.REPORT) {
            Reports reports = new Reports(nodes, RangeLimit.of(forData), warnings);
            files.forEach(found -> reports.read(found.file(), found.source()));
            Scenario scenario = reports.scenario(first.source().path(), horizon, orbits);
            if (nodes.network().stations() > 1 && !nodes.hasGroundLinks() && !reports.joinStations()) {
                warnings.accept(first.source().path() + ": no file joins two stations, so there is no terrestrial link."
                        + " A scenario file can add them with ground_links.");
            }
            return scenario;
        }
        warnOfUnusedHelp(first, warnings);
        Scenario listed = FileKind.SIGHT.read(
                first.file(),
                () -> first.format() == Format.MATRIX
                        ? matrices(files, nodes, horizon, RangeLimit.of(forData), warnings)
                        : TableScenario.read(nodes.network(), first.file(), horizon, forData, warnings));
        Timeline timeline = listed.timeline();
        Positions positions = orbits == null || timeline.start() == null ? null : orbits.apply(timeline);
        return new Scenario(
                        listed.network(),
                        timeline,
                        listed.visibility(),
                        listed.transitions(),
                        listed.weights(),
                        positions)
                .withData(listed.data());
    }

    /** Whether a file has the header of a report or of a visibility table. Rows of numbers alone could be anything. */
    public static boolean recognises(Path file) {
        Format format = Format.of(file);
        return format == Format.REPORT || format == Format.TABLE;
    }

    /**
     * The error for lines of sight that come without nodes. It shows what a table of them is, and the reports' names.
     *
     * @param missing the option or key that would give the nodes
     */
    public static InputException lackOfNodes(List<Source> sources, Place place, String missing) {
        UnknownNames names = new UnknownNames();
        for (Source source : sources) {
            for (Found found : find(source, warning -> {})) {
                if (found.format() == Format.REPORT) {
                    namedPairs(found)
                            .forEach(ends -> Stream.of(ends.from(), ends.to())
                                    .forEach(end -> names.add(source.names().getOrDefault(end.get(0), end.get(0)))));
                }
            }
        }
        return place.error(
                missing + " is missing",
                "Give a table of nodes with the header name,kind,cross,down and rows such as S1,satellite,4,1 and"
                        + " Denver,ground,0,2; the numbers count terminals."
                        + (names.count() == 0 ? "" : " It needs a row for each of " + names.summary() + ".")
                        + names.column());
    }

    private static Stream<Ends> namedPairs(Found report) {
        Stream<Ends> inReport =
                ReportReader.read(report.file(), new MemoryBudget(), RangeLimit.DEEP_SPACE, warning -> {}).stream()
                        .flatMap(block -> Stream.ofNullable(block.ends));
        return Stream.concat(inReport, report.source().pairs().stream());
    }

    private static Scenario matrices(
            List<Found> files, Nodes nodes, Horizon horizon, RangeLimit limit, Consumer<String> warnings) {
        NumberedFiles.requireNoneMissing(files.stream().map(Found::file).toList());
        Matrices matrices = new Matrices(nodes, files.get(0).source(), limit, warnings);
        files.forEach(found -> matrices.read(found.file()));
        return matrices.scenario(horizon);
    }

    private static List<Found> find(Source source, Consumer<String> warnings) {
        Path path = source.path();
        if (!Files.isDirectory(path)) {
            // A pipe can be read only once. The table's reader says best what a file of no known format lacks.
            Format format = Files.isRegularFile(path) ? Format.of(path) : Format.UNKNOWN;
            return List.of(new Found(path, format == Format.UNKNOWN ? Format.TABLE : format, source));
        }
        if (!source.pairs().isEmpty()) {
            throw Place.of(path)
                    .error(
                            "this is a folder, but 'pairs' names the pairs of one file",
                            "Make 'visibility' a list, with an item for each file.");
        }
        List<Found> files = new ArrayList<>();
        for (Path file : NumberedFiles.in(path)) {
            Format format = Format.of(file);
            if (format == Format.UNKNOWN) {
                warnings.accept(
                        file + ": this is no STK or GMAT file, matrix or table of lines of sight, so it is not used.");
            } else {
                files.add(new Found(file, format, source));
            }
        }
        if (files.isEmpty()) {
            throw Place.of(path)
                    .error(
                            "the folder has no file of lines of sight",
                            "Name the folder that holds the STK or GMAT files or the matrices themselves.");
        }
        return files;
    }

    private static void requireCombinable(Found first, Found other) {
        boolean combinable = first.format() == Format.REPORT
                || (first.format() == Format.MATRIX && first.source().equals(other.source()));
        if (other.format() != first.format() || !combinable) {
            throw Place.of(other.file())
                    .error(
                            "this " + label(other) + " cannot be read together with the " + label(first) + " "
                                    + first.file(),
                            "Give one table, one file or folder of matrices, or STK and GMAT files alone.");
        }
    }

    private static void warnOfUnusedHelp(Found found, Consumer<String> warnings) {
        Source source = found.source();
        boolean namesUnused = found.format() == Format.TABLE && !source.names().isEmpty();
        if (namesUnused
                || !source.pairs().isEmpty()
                || !Double.isNaN(source.crossRangeKm())
                || !Double.isNaN(source.downRangeKm())) {
            warnings.accept(source.path() + ": a " + label(found)
                    + " has its own names and ranges, so the stated ones are not used.");
        }
    }

    private static String label(Found found) {
        return found.format().name().toLowerCase(Locale.ROOT);
    }
}
