package org.crosslink.internal.input.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.FileKind;
import org.crosslink.internal.input.orbits.EphemerisObject;
import org.crosslink.internal.input.orbits.JoinedEphemeris;
import org.crosslink.internal.input.orbits.OrbitFile;
import org.crosslink.internal.input.text.Folder;
import org.crosslink.internal.input.text.Place;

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
    private final IdentityHashMap<NamedOrbit, Path> fileByObject = new IdentityHashMap<>();
    private final Map<List<Path>, List<NamedOrbit>> objectsByGroup = new HashMap<>();
    private long bytes;

    Catalogue(Path scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        this.warnings = warnings;
    }

    /** The objects of a group's {@code file}: a file, a folder, or a list of them. Each is read only once. */
    List<NamedOrbit> load(Value paths) {
        Set<Path> files = new LinkedHashSet<>();
        paths.items().forEach(item -> files.addAll(files(item)));
        return objectsByGroup.computeIfAbsent(List.copyOf(files), group -> gather(group, paths.place()));
    }

    /** An object that several files have is taken once: by its newest element set, or by all of its ephemerides. */
    private List<NamedOrbit> gather(List<Path> files, Place group) {
        List<NamedOrbit> objects = new ArrayList<>();
        Map<Identity, Integer> indexOfSet = new HashMap<>();
        Set<Identity> repeated = new HashSet<>();
        for (Path file : files) {
            for (NamedOrbit object : objectsByFile.computeIfAbsent(file, this::read)) {
                Identity identity = new Identity(object.name(), object.catalogueNumber());
                Integer index = object instanceof ElementSet ? indexOfSet.putIfAbsent(identity, objects.size()) : null;
                if (index == null) {
                    objects.add(object);
                } else {
                    objects.set(index, newer(objects.get(index), object));
                    repeated.add(identity);
                }
            }
        }
        if (!repeated.isEmpty()) {
            warnings.accept(group + ": " + repeated.size() + (repeated.size() == 1 ? " object is" : " objects are")
                    + " in more than one of these files; the newest element set of each is used.");
        }
        return JoinedEphemeris.gather(objects);
    }

    /** The file that an object came from, or the first of them. */
    Path file(NamedOrbit object) {
        return Objects.requireNonNull(
                fileByObject.get(object instanceof JoinedEphemeris joined ? joined.first() : object));
    }

    String name(NamedOrbit object) {
        if (object.name().isEmpty()) {
            return Integer.toString(object.catalogueNumber());
        }
        boolean apart = repeatedNames.contains(object.name()) && object.catalogueNumber() != NamedOrbit.NO_NUMBER;
        return apart ? object.name() + " (" + object.catalogueNumber() + ")" : object.name();
    }

    private List<NamedOrbit> read(Path file) {
        List<NamedOrbit> sets = FileKind.ORBITS.read(file, () -> OrbitFile.read(file, warnings));
        Map<Identity, NamedOrbit> newest = new LinkedHashMap<>();
        for (NamedOrbit set : sets) {
            fileByObject.put(set, file);
            newest.merge(new Identity(set.name(), set.catalogueNumber()), set, this::newer);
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
    private NamedOrbit newer(NamedOrbit a, NamedOrbit b) {
        boolean same =
                (a instanceof ElementSet one && b instanceof ElementSet other) ? one.agreesWith(other) : a.equals(b);
        if (a.epoch().equals(b.epoch()) && !same) {
            throw Place.of(file(b))
                    .error(
                            "object "
                                    + (a.catalogueNumber() == NamedOrbit.NO_NUMBER
                                            ? Place.quote(a.name())
                                            : a.catalogueNumber())
                                    + " has two different element sets for " + a.epoch()
                                    + (file(a).equals(file(b)) ? "" : ", here and in " + file(a)),
                            "Remove one or, if they are two satellites, give each its own name or number.");
        }
        return b.epoch().isAfter(a.epoch()) ? b : a;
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
