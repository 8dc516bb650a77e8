package org.crosslink.internal.input.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.FileKind;
import org.crosslink.internal.input.orbits.EphemerisObject;
import org.crosslink.internal.input.orbits.FaultySet;
import org.crosslink.internal.input.orbits.OrbitFile;
import org.crosslink.internal.input.scenario.Identities.Identity;
import org.crosslink.internal.input.text.Folder;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * The objects of a scenario's orbit files. All files are loaded before any object is named, so that a name depends
 * neither on the order of the groups nor on what they select.
 */
final class Catalogue {
    /** An ephemeris keeps a time and up to six numbers of each sample. */
    private static final int SAMPLE_BYTES = 7 * Double.BYTES;
    /** An object, its name and its entries in the maps here. */
    private static final int OBJECT_BYTES = 300;

    private final Path scenario;
    private final Consumer<String> warnings;
    private final Map<Path, List<NamedOrbit>> orbitsByFile = new LinkedHashMap<>();
    private final IdentityHashMap<NamedOrbit, Path> fileByOrbit = new IdentityHashMap<>();
    private final Map<List<Path>, List<CatalogueObject>> objectsByGroup = new HashMap<>();
    private @Nullable Identities identities;
    private long bytes;

    Catalogue(Path scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        this.warnings = warnings;
    }

    /** Reads a group's {@code file}: a file, a folder, or a list of them. Each is read only once. */
    List<Path> load(Value paths) {
        Set<Path> files = new LinkedHashSet<>();
        paths.items().forEach(item -> files.addAll(files(item)));
        files.forEach(file -> orbitsByFile.computeIfAbsent(file, this::read));
        return List.copyOf(files);
    }

    /** The objects of a group's files, each once, in their order. All groups must have been loaded. */
    List<CatalogueObject> objects(Value paths) {
        return objectsByGroup.computeIfAbsent(load(paths), files -> gather(files, paths.place()));
    }

    /** For when every satellite has its orbit, so that no faulty set is in use. */
    void warnOfFaults() {
        List<FaultySet> faulty = orbitsByFile.values().stream()
                .flatMap(List::stream)
                .filter(FaultySet.class::isInstance)
                .map(FaultySet.class::cast)
                .toList();
        if (!faulty.isEmpty()) {
            warnings.accept((faulty.size() == 1
                            ? "1 element set that the plan does not use is faulty: "
                            : faulty.size() + " element sets that the plan does not use are faulty; the first is at ")
                    + faulty.get(0).fault());
        }
    }

    private List<CatalogueObject> gather(List<Path> files, Place group) {
        Identities known = identities == null ? new Identities(orbitsByFile.values()) : identities;
        identities = known;
        Map<Identity, List<NamedOrbit>> orbitsByObject = new LinkedHashMap<>();
        for (Path file : files) {
            List<NamedOrbit> orbits = Objects.requireNonNull(orbitsByFile.get(file));
            orbits.forEach(orbit -> orbitsByObject
                    .computeIfAbsent(known.of(orbit), identity -> new ArrayList<>(1))
                    .add(orbit));
            long objects = orbits.stream().map(known::of).distinct().count();
            if (objects < orbits.size() && orbits.stream().noneMatch(EphemerisObject.class::isInstance)) {
                warnings.accept(file + ": it has " + orbits.size() + " element sets for " + objects
                        + (objects == 1 ? " object" : " objects") + "; of each, the nearest to the plan is used.");
            }
        }
        long repeated = orbitsByObject.values().stream()
                .filter(orbits -> !orbits.stream().allMatch(EphemerisObject.class::isInstance))
                .filter(orbits -> orbits.stream().map(this::file).distinct().count() > 1)
                .count();
        if (repeated > 0) {
            warnings.accept(group + ": " + repeated + (repeated == 1 ? " object is" : " objects are")
                    + " in more than one of these files; of each, an ephemeris is used, or else the element set nearest"
                    + " to the plan.");
        }
        return orbitsByObject.values().stream()
                .map(orbits -> new CatalogueObject(known, orbits, this::file))
                .toList();
    }

    private Path file(NamedOrbit orbit) {
        return Objects.requireNonNull(fileByOrbit.get(orbit));
    }

    private List<NamedOrbit> read(Path file) {
        List<NamedOrbit> sets = FileKind.ORBITS.read(file, () -> recognised(OrbitFile.read(file, warnings)));
        for (NamedOrbit set : sets) {
            fileByOrbit.put(set, file);
            bytes += OBJECT_BYTES
                    + (set instanceof FaultySet faulty ? faulty.fault().length() : 0)
                    + (set instanceof EphemerisObject object ? (long) SAMPLE_BYTES * object.sampleCount() : 0);
        }
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw Place.of(scenario)
                    .error(
                            "its orbit files, up to " + file + ", take more than a third of the memory",
                            "Give fewer objects or shorter ephemerides, or give Java more memory with -Xmx.");
        }
        return sets;
    }

    /** A file in which no epoch or mean motion can be read holds something else than element sets, or is wholly garbled. */
    private static List<NamedOrbit> recognised(List<NamedOrbit> sets) {
        if (sets.get(0) instanceof FaultySet first
                && sets.stream()
                        .allMatch(set -> set instanceof FaultySet faulty
                                && faulty.date() == null
                                && Double.isNaN(faulty.altitudeKm()))) {
            throw first.error();
        }
        return sets;
    }

    private static List<Path> files(Value item) {
        Path path = item.existingPath();
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = Folder.files(path);
        if (files.isEmpty()) {
            throw item.invalid("a folder without files", "Name the folder that holds the orbit files.");
        }
        return files;
    }
}
