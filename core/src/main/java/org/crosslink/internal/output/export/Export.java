package org.crosslink.internal.output.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.TextFile;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/** Writes one export of a result, whole or not at all. */
public final class Export {
    /** Beyond this, a low orbit has too few samples for a viewer to draw it between them. */
    private static final int LONGEST_SMOOTH_STEP_SECONDS = 900;

    private final StoredResult result;
    private final FilesRead inputs;
    private final Rates rates;
    private final @Nullable Integer step;
    private final @Nullable Duration duration;
    private final Consumer<String> warnings;

    /**
     * Takes the options of all formats.
     *
     * @param step for the formats that show one; null means the first for Hypatia, and all for the others
     * @param duration of Hypatia's simulation; null means its usual one
     */
    public Export(
            StoredResult result,
            FilesRead inputs,
            Rates rates,
            @Nullable Integer step,
            @Nullable Duration duration,
            Consumer<String> warnings) {
        this.result = result;
        this.inputs = inputs;
        this.rates = rates;
        this.step = step;
        this.duration = duration;
        this.warnings = warnings;
    }

    /** Writes a file, or Hypatia's folder, and returns the lines that tell the user what was written. */
    public List<String> write(ExportFormat format, Path out) {
        return switch (format) {
            case ION, HDTN -> contactPlan(format, out);
            case CZML -> czml(out);
            case HYPATIA -> hypatia(out);
            case MATRIX -> matrices(out);
            case LINKS -> files(out, writer -> LinkTable.write(result, firstStep(), endStep(), writer), null);
            case POINTING -> pointing(out);
        };
    }

    private List<String> contactPlan(ExportFormat format, Path file) {
        boolean ion = format == ExportFormat.ION;
        RouterLimits router =
                ion ? RouterLimits.ION : RouterLimits.hdtn(result.timeline().horizonSeconds());
        List<ContactPlan.Window> windows = ContactPlan.of(result, rates, router, warnings);
        if (ion) {
            IonFile.warn(windows, result.timeline(), warnings);
        }
        warnOfSatellitesThatDoNotRelay(format);
        int[] nodes = IntStream.range(0, result.network().linkable()).toArray();
        return files(
                file,
                ion ? out -> IonFile.write(windows, result.timeline(), out) : out -> HdtnFile.write(windows, out),
                out -> NodeNumbers.write(result.network(), nodes, ContactPlan.FIRST_NODE_NUMBER, out));
    }

    /** For the formats whose readers find routes of their own. */
    private void warnOfSatellitesThatDoNotRelay(ExportFormat format) {
        List<String> names = result.network().nodes().stream()
                .filter(node -> !node.relay())
                .map(Node::name)
                .toList();
        if (!names.isEmpty()) {
            warnings.accept(names.get(0) + (names.size() == 1 ? " does" : " and " + (names.size() - 1) + " more do")
                    + " not relay, which the " + format.label() + " format cannot say, so its reader may route through "
                    + (names.size() == 1 ? "it." : "them."));
        }
    }

    private List<String> czml(Path file) {
        if (result.positions() == null || result.timeline().start() == null) {
            throw Place.option("--format")
                    .error(
                            "czml needs positions, and these results were planned from lines of sight alone",
                            "Plan from a scenario file with orbits, or choose another format.");
        }
        if (result.timeline().stepSeconds() > LONGEST_SMOOTH_STEP_SECONDS) {
            warnings.accept(
                    "positions are known only every " + result.timeline().stepSeconds()
                            + " s, so low orbits will be drawn wrongly in between. Plan with a shorter step.");
        }
        CzmlFile.warn(result, warnings);
        return files(file, out -> CzmlFile.write(result, out), null);
    }

    private List<String> hypatia(Path dir) {
        try (OutputFolder folder = OutputFolder.open(dir)) {
            HypatiaFolder hypatia =
                    new HypatiaFolder(result, HypatiaRun.of(result.timeline(), step == null ? 0 : step, duration));
            List<String> names = hypatia.write(folder);
            OutputFolder.refuseToReplace(inputs, dir, names);
            List<String> lines = new ArrayList<>();
            lines.add("Wrote " + String.join(", ", names) + " to " + dir);
            folder.commit();
            hypatia.warn(warnings);
            warnOfSatellitesThatDoNotRelay(ExportFormat.HYPATIA);
            lines.addAll(hypatia.notes());
            return lines;
        }
    }

    private int firstStep() {
        return step == null ? 0 : step;
    }

    private int endStep() {
        return step == null ? result.timeline().steps() : step + 1;
    }

    private List<String> matrices(Path file) {
        int first = firstStep();
        int end = endStep();
        MatrixTable.checkSize(result.network(), end - first);
        MatrixTable.warn(result, end - first, warnings);
        return files(file, out -> MatrixTable.write(result, first, end, out), null);
    }

    private List<String> pointing(Path file) {
        PointingTable.warn(result, warnings);
        return files(file, out -> PointingTable.write(result, out), null);
    }

    private List<String> files(Path named, OutputFolder.Content content, OutputFolder.@Nullable Content numbers) {
        Path file = writable(named);
        Path dir = Objects.requireNonNullElse(file.getParent(), Path.of("."));
        String name = file.getFileName().toString();
        String numbersName = name + ".nodes.csv";
        OutputFolder.refuseToReplace(inputs, dir, numbers == null ? List.of(name) : List.of(name, numbersName));
        try (OutputFolder folder = OutputFolder.open(dir)) {
            folder.write(name, content);
            if (numbers != null) {
                folder.write(numbersName, numbers);
            }
            folder.commit();
        }
        return List.of("Wrote " + file
                + (numbers == null ? "" : ", and its node numbers to " + file.resolveSibling(numbersName)));
    }

    /** The file to replace. A rename would replace a link or a device itself, and not write to it. */
    private static Path writable(Path named) {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            throw Place.of(named).error("this is not an ordinary file", "Name a file or a folder with --out.");
        }
        try {
            Path file = Files.isSymbolicLink(named) ? named.toRealPath() : named;
            if (ResultFolder.isPartOfResults(file)) {
                throw Place.of(named).error("this file is one of a plan's results", "Choose another name with --out.");
            }
            return file;
        } catch (IOException e) {
            throw TextFile.unreadable(named, e);
        }
    }
}
