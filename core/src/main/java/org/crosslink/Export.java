package org.crosslink;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.output.export.ExportFormat;
import org.crosslink.internal.output.export.ExportRequest;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/**
 * Writes a plan in the form that another tool takes, as {@code crosslink export} does. Immutable.
 *
 * <p>Bad input throws {@link BadInputException}, whose message names the command's options. So does an option that the
 * format has no use for.
 */
public final class Export {
    private final ExportRequest request;
    private final Map<String, Double> mbpsByType;

    private Export(
            ExportFormat format,
            Map<String, Double> mbpsByType,
            @Nullable String at,
            @Nullable String duration,
            @Nullable String start) {
        this.mbpsByType = mbpsByType;
        String rate = mbpsByType.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue() + "Mbps")
                .collect(Collectors.joining(","));
        request = BadInputException.guard(
                () -> new ExportRequest(format, rate.isEmpty() ? null : rate, at, duration, start));
    }

    /** Takes any name that {@code --format} does, such as {@code ion}, {@code czml} or {@code pointing}. */
    public static Export of(String format) {
        ExportFormat known = BadInputException.guard(() -> ExportFormat.parse(format, Place.option("--format")));
        return new Export(known, Map.of(), null, null, null);
    }

    /**
     * For {@code ion} and {@code hdtn}: a copy with a rate in Mbit/s, in place of the scenario's, for a terminal type, a
     * family or {@code terrestrial}. The other rates stay.
     */
    public Export withRateMbps(String type, double mbps) {
        Map<String, Double> more = new TreeMap<>(mbpsByType);
        more.put(type, mbps);
        return new Export(request.format(), more, request.at(), request.duration(), request.start());
    }

    /** For {@code hypatia}, {@code matrix} and {@code links}: a copy for only the step that holds this time of the plan. */
    public Export withStepAt(Duration time) {
        return new Export(request.format(), mbpsByType, Scenario.text(time), request.duration(), request.start());
    }

    /** For {@code hypatia}: a copy for a simulation of this length. The default is 200 s. */
    public Export withDuration(Duration simulated) {
        return new Export(request.format(), mbpsByType, request.at(), Scenario.text(simulated), request.start());
    }

    /** For {@code pointing} and {@code ion}: a copy with the date of time 0, for a plan that has none. */
    public Export withStart(Instant date) {
        return new Export(request.format(), mbpsByType, request.at(), request.duration(), date.toString());
    }

    /**
     * Writes the export whole or not at all, and replaces no input or result.
     *
     * @param out the file to write, or an existing folder to write into; for {@code hypatia}, always a folder
     * @return the lines that the command would print, for people. Warnings come first, and start with "warning: "
     */
    public List<String> write(Plan plan, Path out) {
        return write(
                warnings -> ResultFolder.stored(plan.evaluation()),
                plan.inputs().copy(),
                out);
    }

    /** As {@link #write(Plan, Path)}, for the plan in a result folder. It needs no scenario. */
    public List<String> write(Path resultFolder, Path out) {
        return write(warnings -> ResultFolder.read(resultFolder, warnings), new FilesRead(), out);
    }

    private List<String> write(Function<Consumer<String>, StoredResult> reader, FilesRead inputs, Path out) {
        List<String> lines = new ArrayList<>();
        Consumer<String> warnings = warning -> lines.add("warning: " + warning);
        List<String> written = BadInputException.guard(() -> request.write(
                inputs.watch(() -> reader.apply(warnings)),
                inputs,
                request.format().destination(out),
                warnings));
        lines.addAll(written);
        return List.copyOf(lines);
    }
}
