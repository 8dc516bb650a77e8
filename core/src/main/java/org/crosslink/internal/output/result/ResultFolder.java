package org.crosslink.internal.output.result;

import static org.crosslink.internal.input.text.ResultNames.PLAN;
import static org.crosslink.internal.input.text.ResultNames.REPORT;
import static org.crosslink.internal.input.text.ResultNames.ROUTES;
import static org.crosslink.internal.input.text.ResultNames.SATELLITES;
import static org.crosslink.internal.input.text.ResultNames.STATISTICS;
import static org.crosslink.internal.input.text.ResultNames.STEPS;
import static org.crosslink.internal.input.text.ResultNames.SUMMARY;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.ReportPage;

/** The files that {@code plan} writes and {@code export} reads. */
public final class ResultFolder {
    /** Every file that a run may write or remove in its folder, unless it is asked for its routes. */
    public static final List<String> FILES = ResultNames.OF_A_RUN;

    private ResultFolder() {}

    /** The files of a run that is, or is not, asked for its routes. */
    public static List<String> files(boolean withRoutes) {
        return withRoutes ? Stream.concat(FILES.stream(), Stream.of(ROUTES)).toList() : FILES;
    }

    public static boolean holdsResults(Path dir) {
        return Files.exists(dir.resolve(PLAN));
    }

    /** Whether this is one of the files that {@code plan} wrote into its folder. */
    public static boolean isPartOfResults(Path file) {
        return ResultNames.isOfARun(file);
    }

    /** Without routes. */
    public static void write(Path dir, Evaluation evaluation, Json run) {
        write(dir, evaluation, run, false);
    }

    /**
     * Writes them all, or none. An earlier run's routes do not outlive its plan.
     *
     * @param run how the plan was made, for the summary
     */
    public static void write(Path dir, Evaluation evaluation, Json run, boolean withRoutes) {
        ObjectiveOutput output = ObjectiveOutput.of(evaluation, Origin.of(run));
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(PLAN, out -> writePlan(evaluation.scenario(), evaluation.plan(), out));
            folder.write(STEPS, output::writeSteps);
            folder.write(STATISTICS, out -> out.write(output.statistics()));
            Json summary = Summary.of(evaluation, run);
            folder.write(SUMMARY, summary::writeTo);
            folder.writeBytes(REPORT, out -> ReportPage.write(evaluation, summary::writeTo, out));
            List<String> optional = new ArrayList<>();
            if (!ResultNames.isUsersOwnSatellites(dir.resolve(SATELLITES))) {
                optional.add(SATELLITES);
                folder.write(SATELLITES, out -> SatellitesTable.write(evaluation, output.bySatellite(), out));
            }
            if (withRoutes) {
                optional.add(ROUTES);
                folder.write(ROUTES, out -> RoutesTable.write(evaluation, out));
            }
            store(output.stored(), Map.of(TextChecksums.KEY, TextChecksums.of(folder::staged, optional)), folder);
            folder.commitRemoving(() -> !withRoutes && holdsRoutesOfARun(dir) ? List.of(ROUTES) : List.of());
        }
    }

    /** What {@link #read} would give of the folder that {@link #write} makes. */
    public static StoredResult stored(Evaluation evaluation) {
        return ObjectiveOutput.of(evaluation, Origin.of(new Json())).stored();
    }

    /** Says so if {@link #write} would leave out the table of satellites. */
    public static void warnIfInTheWay(Path dir, Consumer<String> warnings) {
        if (ResultNames.isUsersOwnSatellites(dir.resolve(SATELLITES))) {
            warnings.accept(dir.resolve(SATELLITES) + " is not a run's table, so it stays as it is, and the figures of"
                    + " each satellite are not written. For them, rename it or choose another --out.");
        }
    }

    /** A file of that name which no run has listed is the user's own. */
    private static boolean holdsRoutesOfARun(Path dir) {
        try {
            return Files.isRegularFile(dir.resolve(ROUTES))
                    && new TextChecksums(dir, StoredValue.read(dir.resolve(NetworkFile.NAME)))
                            .filesForPeople()
                            .contains(ROUTES);
        } catch (InputException noEarlierRun) {
            return false;
        }
    }

    /** A given plan may name terminals that the scenario does not tell apart, and that nothing has checked. */
    private static void writePlan(Scenario scenario, Plan plan, Writer out) throws IOException {
        boolean isReal = scenario.hasRealTerminals();
        List<Contact> contacts = plan.contacts().stream()
                .map(contact -> isReal ? contact : contact.withTerminals(Network.NONE, Network.NONE))
                .toList();
        PlanTable.write(new Plan(contacts), scenario.network(), isReal, out);
    }

    static void store(StoredResult result, Map<String, Json> moreKeys, OutputFolder folder) {
        CRC32 checksum = new CRC32();
        folder.writeBytes(GeometryFile.NAME, out -> GeometryFile.write(result, out, checksum));
        folder.write(
                NetworkFile.NAME, NetworkFile.of(result, checksum.getValue()).putAll(moreKeys)::writeTo);
    }

    /** Whether a folder is, or once was, more than a place for a plan's table. */
    public static boolean holdsMoreThanAPlan(Path dir) {
        return Stream.of(SUMMARY, NetworkFile.NAME, GeometryFile.NAME)
                .anyMatch(name -> Files.exists(dir.resolve(name)));
    }

    /** Warns if a table that is given by its own name is a run's plan, but no longer as the run wrote it. */
    public static void warnIfChanged(Path table, Consumer<String> warnings) {
        if (table.endsWith(PLAN) && Files.isRegularFile(table) && isPartOfResults(table)) {
            try {
                NetworkFile.checkPlan(table);
            } catch (InputException changed) {
                warnings.accept(table + " does not match the " + NetworkFile.NAME + " beside it, so it was edited, cut"
                        + " short or written by another run. It is taken as it stands.");
            }
        }
    }

    /** The horizon of the run that wrote a plan's table; empty if no summary beside the table says so. */
    public static OptionalLong horizonSecondsBeside(Path table) {
        Path file = table.resolveSibling(SUMMARY);
        if (!table.endsWith(PLAN) || !Files.isRegularFile(file)) {
            return OptionalLong.empty();
        }
        try {
            StoredValue summary = StoredValue.read(file);
            return OptionalLong.of(summary.get("steps").whole(1, Integer.MAX_VALUE)
                    * summary.get("problem").get("step_s").whole(1, Integer.MAX_VALUE));
        } catch (InputException notARunsSummary) {
            return OptionalLong.empty();
        }
    }

    /** For a folder that the user has been, or need not be, warned of. */
    public static StoredResult read(Path dir) {
        return read(dir, warning -> {});
    }

    /**
     * Reads a folder of this format version or an earlier one, and refuses one whose plan, summary, network and geometry
     * are not one run's.
     *
     * @param warnings hears of each other file that is not that run's
     */
    public static StoredResult read(Path dir, Consumer<String> warnings) {
        if (!Files.isDirectory(dir)) {
            throw Place.of(dir)
                    .error(
                            Files.exists(dir) ? "this is not a folder" : "there is no such folder",
                            "Name the folder that 'crosslink plan' wrote with --out.");
        }
        if (!holdsResults(dir) && !Files.exists(dir.resolve(SUMMARY))) {
            if (Files.exists(dir.resolve(ResultNames.STUDY_TABLE))) {
                throw Place.of(dir)
                        .error(
                                "this is the folder of a whole study",
                                "Name that of one run, which " + ResultNames.STUDY_TABLE + " gives under 'folder'.");
            }
            throw Place.of(dir)
                    .error("this folder holds no results", "Name the one that 'crosslink plan' wrote with --out.");
        }
        StoredValue summary = StoredValue.read(existing(dir, SUMMARY));
        StoredValue version = summary.get("format_version");
        long number = version.whole(1, Integer.MAX_VALUE);
        if (number > Summary.FORMAT_VERSION) {
            throw version.place()
                    .error(
                            "these results have format version " + number + ", and this Crosslink reads up to "
                                    + Summary.FORMAT_VERSION,
                            "Use a newer Crosslink, or plan again with this one.");
        }
        for (String name : List.of(PLAN, NetworkFile.NAME, GeometryFile.NAME)) {
            FilesRead.note(existing(dir, name));
        }
        StoredValue network = StoredValue.read(dir.resolve(NetworkFile.NAME));
        StoredResult result = NetworkFile.read(dir, network);
        TextChecksums checksums = new TextChecksums(dir, network);
        if (!checksums.areStored() && OutputFolder.isHalfReplaced(dir)) {
            throw damaged(Place.of(dir), "a run has replaced only some of these files");
        }
        if (!checksums.fits(SUMMARY) || !counts(summary, result)) {
            throw damaged(
                    Place.of(dir.resolve(SUMMARY)),
                    "it was changed, or is of another run than " + PLAN + " and " + NetworkFile.NAME);
        }
        for (String name : checksums.filesForPeople()) {
            if (!checksums.fits(name)) {
                Path file = dir.resolve(name);
                warnings.accept(file
                        + (Files.exists(file) ? " was changed, cut short or written by another run" : " is missing")
                        + ". The plan itself is whole.");
            }
        }
        return result;
    }

    /** All that ties a summary to its plan where there is no checksum. */
    private static boolean counts(StoredValue summary, StoredResult result) {
        return Map.of(
                        "contacts",
                        result.plan().contacts().size(),
                        "steps",
                        result.timeline().steps())
                .entrySet()
                .stream()
                .filter(count -> summary.members().containsKey(count.getKey()))
                .allMatch(count -> summary.get(count.getKey()).whole(0, Integer.MAX_VALUE) == count.getValue());
    }

    private static Path existing(Path dir, String name) {
        Path file = dir.resolve(name);
        if (!Files.exists(file)) {
            throw damaged(Place.of(file), "this file of the results is missing");
        }
        return file;
    }

    static InputException damaged(Place place, String problem) {
        return place.error(problem, "Restore the whole result folder from a copy, or run 'crosslink plan' again.");
    }
}
