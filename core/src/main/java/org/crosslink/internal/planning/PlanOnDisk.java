package org.crosslink.internal.planning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.crosslink.internal.input.csv.PlanTable;
import org.crosslink.internal.input.text.FilesRead;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.output.result.ResultFolder;
import org.crosslink.internal.output.result.StationOutput;
import org.crosslink.internal.output.result.StoredResult;
import org.jspecify.annotations.Nullable;

/** A plan's table, or the folder that holds it. */
record PlanOnDisk(Path path) implements PlanSource {
    private Path file() {
        return Files.isDirectory(path) ? path.resolve(ResultNames.PLAN) : path;
    }

    @Override
    public Place place() {
        return Place.of(path);
    }

    @Override
    public Place placeOf(long line) {
        return Place.of(file(), line);
    }

    @Override
    public PlanTable table(Scenario scenario) {
        // It may be a workbook.
        FilesRead.note(file());
        return PlanTable.read(file(), scenario.network(), scenario.timeline());
    }

    /** A result folder must be whole, but a folder may also hold just a plan. */
    @Override
    public void check(Consumer<String> warnings) {
        if (ResultFolder.holdsMoreThanAPlan(path)) {
            ResultFolder.read(path, warnings);
        }
        ResultFolder.warnIfChanged(path, warnings);
    }

    @Override
    public OptionalLong plannedSeconds() {
        return ResultFolder.horizonSecondsBeside(file());
    }

    @Override
    public @Nullable StoredResult result(Consumer<String> warnings) {
        ResultFolder.warnIfChanged(path, warnings);
        return Files.isDirectory(path) ? ResultFolder.read(path, warnings) : null;
    }

    @Override
    public List<String> chosenStations() {
        return StationOutput.chosenBeside(file());
    }
}
