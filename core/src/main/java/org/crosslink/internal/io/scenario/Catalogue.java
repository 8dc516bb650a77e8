package org.crosslink.internal.io.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosslink.internal.io.orbits.EphemerisObject;
import org.crosslink.internal.io.orbits.JoinedEphemeris;
import org.crosslink.internal.io.orbits.OrbitFile;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.io.text.TextFile;
import org.crosslink.internal.orbit.NamedOrbit;

/**
 * The objects of a scenario's orbit files. All files are loaded before any object is named, so that a name depends
 * neither on the order of the groups nor on what they select.
 */
final class Catalogue {
    private record Identity(String name, int number) {}

    /** An ephemeris keeps a time and up to six numbers of each sample. */
    private static final int SAMPLE_BYTES = 7 * Double.BYTES;
    /** An object, its name and its entries in the maps here. */
    private static final int OBJECT_BYTES = 300;

    private final Path scenario;
    private final Consumer<String> warnings;
    private final Map<Path, List<NamedOrbit>> objectsByFile = new HashMap<>();
    private final Map<String, Integer> firstNumberByName = new HashMap<>();
    private final Set<String> repeatedNames = new HashSet<>();
    private long bytes;

    Catalogue(Path scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        this.warnings = warnings;
    }

    /** The objects of a group's {@code file}: a file, a folder, or a list of them. Each is read only once. */
    List<NamedOrbit> load(Value paths) {
        Set<Path> files = new LinkedHashSet<>();
        paths.items().forEach(item -> files.addAll(files(item)));
        List<NamedOrbit> objects = new ArrayList<>();
        files.forEach(file -> objects.addAll(objectsByFile.computeIfAbsent(file, this::read)));
        return JoinedEphemeris.gather(objects);
    }

    String name(NamedOrbit object) {
        if (object.name().isEmpty()) {
            return Integer.toString(object.catalogueNumber());
        }
        boolean apart = repeatedNames.contains(object.name()) && object.catalogueNumber() != NamedOrbit.NO_NUMBER;
        return apart ? object.name() + " (" + object.catalogueNumber() + ")" : object.name();
    }

    private List<NamedOrbit> read(Path file) {
        List<NamedOrbit> sets = OrbitFile.read(file, warnings);
        Map<Identity, NamedOrbit> newest = new LinkedHashMap<>();
        for (NamedOrbit set : sets) {
            newest.merge(
                    new Identity(set.name(), set.catalogueNumber()), set, (kept, other) -> newer(kept, other, file));
            if (firstNumberByName.computeIfAbsent(set.name(), name -> set.catalogueNumber()) != set.catalogueNumber()) {
                repeatedNames.add(set.name());
            }
            bytes += OBJECT_BYTES
                    + (set instanceof EphemerisObject object
                            ? (long) SAMPLE_BYTES * object.path().samples()
                            : 0);
        }
        if (bytes > Runtime.getRuntime().maxMemory() / 3) {
            throw Place.of(scenario)
                    .error(
                            "its orbit files, up to " + file + ", take more than a third of the memory",
                            "Give fewer objects or shorter ephemerides, or give Java more memory with -Xmx.");
        }
        if (newest.size() < sets.size()) {
            warnings.accept(file + ": it has " + sets.size() + " element sets for " + newest.size()
                    + " objects; the newest of each is used.");
        }
        return List.copyOf(newest.values());
    }

    /** Generated files often number all their satellites alike; these must not pass for one object's history. */
    private static NamedOrbit newer(NamedOrbit a, NamedOrbit b, Path file) {
        if (a.epoch().equals(b.epoch()) && !a.equals(b)) {
            throw Place.of(file)
                    .error(
                            "object "
                                    + (a.catalogueNumber() == NamedOrbit.NO_NUMBER
                                            ? Place.quote(a.name())
                                            : a.catalogueNumber())
                                    + " has two different element sets for " + a.epoch(),
                            "Remove one or, if they are two satellites, give each its own name or number.");
        }
        return b.epoch().isAfter(a.epoch()) ? b : a;
    }

    private static List<Path> files(Value item) {
        Path path = item.existingPath();
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw item.invalid("a folder without files", "Name the folder that holds the orbit files.");
            }
            return files;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }
}
