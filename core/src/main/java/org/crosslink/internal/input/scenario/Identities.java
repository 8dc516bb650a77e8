package org.crosslink.internal.input.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosslink.internal.geometry.Kinship;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.orbits.EphemerisObject;

/**
 * Which element sets and ephemerides are of one object. The catalogue number decides, since objects are renamed. Where a
 * number is made up, as in generated files, or is missing, the name does.
 */
final class Identities {
    /** The name is empty where the number is enough. */
    record Identity(String name, int number) {}

    /** What tools write for an object that no catalogue has yet. */
    private static final Set<Integer> PLACEHOLDERS = Set.of(0, 99_999);

    private final Set<Integer> madeUpNumbers = new HashSet<>(PLACEHOLDERS);
    private final Map<String, Identity> identityOfUnnumbered = new HashMap<>();
    private final Set<String> sharedNames = new HashSet<>();

    /** Takes the contents of each file. */
    Identities(Collection<List<NamedOrbit>> files) {
        files.forEach(this::noteRowNumbers);
        List<NamedOrbit> all = files.stream().flatMap(List::stream).toList();
        all.stream()
                .filter(Identities::hasNumber)
                .collect(Collectors.groupingBy(NamedOrbit::catalogueNumber))
                .forEach((number, orbits) -> {
                    if (areSeveral(orbits)) {
                        madeUpNumbers.add(number);
                    }
                });
        if (!all.stream().allMatch(Identities::hasNumber)) {
            all.stream()
                    .collect(Collectors.groupingBy(orbit -> orbit.name().toUpperCase(Locale.ROOT)))
                    .values()
                    .forEach(this::matchUnnumbered);
        }
        Map<String, Identity> firstByName = new HashMap<>();
        for (NamedOrbit orbit : all) {
            if (!firstByName.computeIfAbsent(orbit.name(), name -> of(orbit)).equals(of(orbit))) {
                sharedNames.add(orbit.name());
            }
        }
    }

    Identity of(NamedOrbit orbit) {
        int number = orbit.catalogueNumber();
        if (!hasNumber(orbit)) {
            return identityOfUnnumbered.getOrDefault(orbit.name(), new Identity(orbit.name(), number));
        }
        return new Identity(madeUpNumbers.contains(number) ? orbit.name() : "", number);
    }

    /** Whether more than one object has, or had, this name. */
    boolean isShared(String name) {
        return sharedNames.contains(name);
    }

    /** A file that counts its objects from 0 or 1, as Hypatia's do, has the same numbers as any other such file. */
    private void noteRowNumbers(List<NamedOrbit> file) {
        Set<Integer> numbers = file.stream()
                .filter(Identities::hasNumber)
                .map(NamedOrbit::catalogueNumber)
                .collect(Collectors.toSet());
        IntSummaryStatistics range = numbers.stream().mapToInt(number -> number).summaryStatistics();
        if (numbers.size() > 1 && range.getMin() <= 1 && range.getMax() - range.getMin() < numbers.size()) {
            madeUpNumbers.addAll(numbers);
        }
    }

    /** Whether the name changes between two orbits that no one object could have. */
    private static boolean areSeveral(List<NamedOrbit> ofOneNumber) {
        List<NamedOrbit> orbits = new ArrayList<>(ofOneNumber);
        orbits.sort(Comparator.comparing(NamedOrbit::epoch));
        for (int i = 1; i < orbits.size(); i++) {
            NamedOrbit earlier = orbits.get(i - 1);
            NamedOrbit later = orbits.get(i);
            if (!earlier.name().equals(later.name()) && !canBeOne(earlier, later)) {
                return true;
            }
        }
        return false;
    }

    /** Orbits without a number join the one numbered object of their name, if they fit it. */
    private void matchUnnumbered(List<NamedOrbit> ofOneName) {
        List<NamedOrbit> numbered =
                ofOneName.stream().filter(Identities::hasNumber).toList();
        if (numbered.stream().map(this::of).distinct().count() != 1) {
            return;
        }
        NamedOrbit newest =
                numbered.stream().max(Comparator.comparing(NamedOrbit::epoch)).orElseThrow();
        for (NamedOrbit orbit : ofOneName) {
            if (!hasNumber(orbit) && !identityOfUnnumbered.containsKey(orbit.name()) && canBeOne(orbit, newest)) {
                identityOfUnnumbered.put(orbit.name(), of(newest));
            }
        }
    }

    private static boolean canBeOne(NamedOrbit a, NamedOrbit b) {
        if (a instanceof EphemerisObject one && b instanceof EphemerisObject other) {
            return one.isFaulty()
                    || other.isFaulty()
                    || (Kinship.canBeOne(one.path(), other.path()) && Kinship.canBeOne(a, b));
        }
        boolean bothSets = !(a instanceof EphemerisObject || b instanceof EphemerisObject);
        return (bothSets && a.epoch().equals(b.epoch())) ? CatalogueObject.agree(a, b) : Kinship.canBeOne(a, b);
    }

    private static boolean hasNumber(NamedOrbit orbit) {
        return orbit.catalogueNumber() != NamedOrbit.NO_NUMBER;
    }
}
