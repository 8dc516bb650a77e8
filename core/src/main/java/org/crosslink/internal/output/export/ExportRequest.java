package org.crosslink.internal.output.export;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosslink.internal.input.scenario.Moments;
import org.crosslink.internal.input.table.Dates;
import org.crosslink.internal.input.text.Durations;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Timeline;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/** A format and the options of {@code export} as the user wrote them, each of which it must have a use for. */
public record ExportRequest(
        ExportFormat format,
        @Nullable String rate,
        @Nullable String at,
        @Nullable String duration,
        @Nullable String start) {
    public ExportRequest {
        requireUse("--rate", rate, format, ExportFormat.ION, ExportFormat.HDTN);
        requireUse("--at", at, format, ExportFormat.HYPATIA, ExportFormat.MATRIX, ExportFormat.LINKS);
        requireUse("--duration", duration, format, ExportFormat.HYPATIA);
        requireUse("--start", start, format, ExportFormat.POINTING, ExportFormat.ION);
    }

    /** Returns the lines that tell the user what was written. It replaces none of the inputs. */
    public List<String> write(StoredResult stored, FilesRead inputs, Path out, Consumer<String> warnings) {
        StoredResult result = start == null ? stored : dated(stored, start);
        Integer step = at == null ? null : step(at, result.timeline());
        Duration simulated = duration == null ? null : Durations.parsePositive(duration, Place.option("--duration"));
        return new Export(result, inputs, Rates.parse(rate, result.network()), step, simulated, warnings)
                .write(format, out);
    }

    private static void requireUse(String option, @Nullable String value, ExportFormat format, ExportFormat... users) {
        if (value != null && !Arrays.asList(users).contains(format)) {
            throw Place.option(option)
                    .error(
                            "it has no effect on " + format.label(),
                            "Leave it out; it is for "
                                    + Arrays.stream(users)
                                            .map(ExportFormat::label)
                                            .collect(Collectors.joining(" and ")) + ".");
        }
    }

    private static int step(String text, Timeline timeline) {
        Place place = Place.option("--at");
        long step = Moments.stepHolding(Moments.parse("the time", text, place, timeline), timeline);
        if (step < 0 || step >= timeline.steps()) {
            throw place.error(
                    Place.quote(text) + " is not within the plan",
                    "Use a time before its end at " + timeline.horizonSeconds() + "s.");
        }
        return (int) step;
    }

    private static StoredResult dated(StoredResult result, String text) {
        Place place = Place.option("--start");
        Instant date = Dates.require("the start", text, place);
        Instant planned = result.timeline().start();
        if (planned != null && !planned.equals(date)) {
            throw place.error("the plan already starts at " + planned, "Leave the option out, or plan the other date.");
        }
        return result.withStart(date);
    }
}
