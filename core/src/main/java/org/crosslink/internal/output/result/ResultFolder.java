package org.crosslink.internal.output.result;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.objective.Evaluation;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.report.ReportPage;

/** The files that {@code plan} writes and {@code export} reads. */
public final class ResultFolder {
    static final String PLAN = "plan.csv";
    static final String CHECKPOINT = "checkpoint.bin";

    private static final String SUMMARY = "summary.json";
    private static final String STEPS = "steps.csv";
    private static final String STATISTICS = "statistics.txt";
    private static final String REPORT = "report.html";

    /** Every file that a run may write or remove in its folder. */
    public static final List<String> FILES =
            List.of(PLAN, SUMMARY, STEPS, STATISTICS, REPORT, NetworkFile.NAME, GeometryFile.NAME, CHECKPOINT);

    private ResultFolder() {}

    public static boolean holdsResults(Path dir) {
        return Files.exists(dir.resolve(PLAN));
    }

    /** Whether this is one of the files that {@code plan} wrote into its folder. */
    public static boolean isPartOfResults(Path file) {
        return Files.exists(file.resolveSibling(NetworkFile.NAME))
                && FILES.contains(file.getFileName().toString().toLowerCase(Locale.ROOT));
    }

    /**
     * Writes them all, or none.
     *
     * @param run how the plan was made, for the summary
     */
    public static void write(Path dir, Evaluation evaluation, Json run) {
        ObjectiveOutput output = ObjectiveOutput.of(evaluation, Origin.of(run));
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(PLAN, out -> writePlan(evaluation.scenario(), evaluation.plan(), out));
            folder.write(STEPS, output::writeSteps);
            folder.write(STATISTICS, out -> out.write(output.statistics()));
            Json summary = Summary.of(evaluation, run);
            folder.write(SUMMARY, summary::writeTo);
            folder.writeBytes(REPORT, out -> ReportPage.write(evaluation, summary::writeTo, out));
            store(output.stored(), folder);
            folder.commit();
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

    static void store(StoredResult result, OutputFolder folder) {
        CRC32 checksum = new CRC32();
        folder.writeBytes(GeometryFile.NAME, out -> GeometryFile.write(result, out, checksum));
        folder.write(NetworkFile.NAME, NetworkFile.of(result, checksum.getValue())::writeTo);
    }

    /** Reads a folder of this format version or an earlier one. */
    public static StoredResult read(Path dir) {
        if (!Files.isDirectory(dir)) {
            throw Place.of(dir)
                    .error(
                            Files.exists(dir) ? "this is not a folder" : "there is no such folder",
                            "Name the folder that 'crosslink plan' wrote with --out.");
        }
        if (!holdsResults(dir) && !Files.exists(dir.resolve(SUMMARY))) {
            throw Place.of(dir)
                    .error("this folder holds no results", "Name the one that 'crosslink plan' wrote with --out.");
        }
        StoredValue version = StoredValue.read(existing(dir, SUMMARY)).get("format_version");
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
        return NetworkFile.read(dir);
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
