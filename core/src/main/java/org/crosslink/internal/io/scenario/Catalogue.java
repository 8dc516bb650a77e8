package org.crosslink.internal.io.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.crosslink.internal.io.orbits.TleFile;
import org.crosslink.internal.io.text.Place;
import org.crosslink.internal.orbit.ElementSet;

/**
 * The objects of a scenario's orbit files. All files are loaded before any object is named, so that a name depends
 * neither on the order of the groups nor on what they select.
 */
final class Catalogue {
    private record Identity(String name, int number) {}

    private final Path scenario;
    private final Consumer<String> warnings;
    private final Map<Path, List<ElementSet>> setsByFile = new HashMap<>();
    private final Map<String, Set<Integer>> numbersByName = new HashMap<>();

    Catalogue(Path scenario, Consumer<String> warnings) {
        this.scenario = scenario;
        this.warnings = warnings;
    }

    /** The objects of a group's {@code file}, which is read only once. */
    List<ElementSet> load(Value file) {
        return setsByFile.computeIfAbsent(path(file), this::read);
    }

    String name(ElementSet set) {
        if (set.name().isEmpty()) {
            return Integer.toString(set.catalogueNumber());
        }
        boolean repeated = numbersByName.getOrDefault(set.name(), Set.of()).size() > 1;
        return repeated ? set.name() + " (" + set.catalogueNumber() + ")" : set.name();
    }

    private List<ElementSet> read(Path file) {
        List<ElementSet> sets = TleFile.read(file, warnings);
        Map<Identity, ElementSet> newest = new LinkedHashMap<>();
        for (ElementSet set : sets) {
            newest.merge(
                    new Identity(set.name(), set.catalogueNumber()), set, (kept, other) -> newer(kept, other, file));
            numbersByName.computeIfAbsent(set.name(), name -> new HashSet<>()).add(set.catalogueNumber());
        }
        if (newest.size() < sets.size()) {
            warnings.accept(file + ": it has " + sets.size() + " element sets for " + newest.size()
                    + " objects; the newest of each is used.");
        }
        return List.copyOf(newest.values());
    }

    /** Generated files often number all their satellites alike; these must not pass for one object's history. */
    private static ElementSet newer(ElementSet a, ElementSet b, Path file) {
        if (a.epoch().equals(b.epoch()) && !a.equals(b)) {
            throw Place.of(file)
                    .error(
                            "object " + a.catalogueNumber() + " has two different element sets for " + a.epoch(),
                            "Remove one or, if they are two satellites, give each its own name or number.");
        }
        return b.epoch().isAfter(a.epoch()) ? b : a;
    }

    private Path path(Value file) {
        Path path;
        try {
            // A scenario written on Windows runs anywhere.
            path = scenario.resolveSibling(file.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw file.invalid("which is not a path on this system", "Rename the file with plain letters and digits.");
        }
        if (!Files.isRegularFile(path)) {
            throw file.invalid("but there is no file " + path, "Give its path from the scenario file's folder.");
        }
        return path;
    }
}
