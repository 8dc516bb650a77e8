package org.crosslink.internal.input.scenario;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.orbits.EphemerisObject;
import org.crosslink.internal.input.orbits.FaultySet;
import org.crosslink.internal.input.orbits.JoinedEphemeris;
import org.crosslink.internal.input.orbits.OrbitFile;
import org.crosslink.internal.input.scenario.Identities.Identity;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.jspecify.annotations.Nullable;

/** All that a group's files hold of one object, and the choice among it for the dates of a plan. */
final class CatalogueObject {
    private final Identity identity;
    private final List<NamedOrbit> orbits;
    private final Function<NamedOrbit, Path> fileOf;
    private final String name;

    /** Takes its element sets and ephemerides, at least one, in the files' order. */
    CatalogueObject(Identities identities, List<NamedOrbit> orbits, Function<NamedOrbit, Path> fileOf) {
        this.orbits = orbits;
        this.fileOf = fileOf;
        identity = identities.of(orbits.get(0));
        String newest = orbits.stream()
                .filter(orbit -> !orbit.name().isEmpty())
                .max(Comparator.comparing(NamedOrbit::epoch))
                .map(NamedOrbit::name)
                .orElse("");
        if (newest.isEmpty()) {
            name = number() == NamedOrbit.NO_NUMBER ? "an unnamed object" : Integer.toString(number());
        } else {
            boolean apart = identities.isShared(newest) && number() != NamedOrbit.NO_NUMBER;
            name = apart ? newest + " (" + number() + ")" : newest;
        }
    }

    Identity identity() {
        return identity;
    }

    /** The satellite's name in a plan: its newest, with its number if that is needed to tell it from others. */
    String name() {
        return name;
    }

    /** Every name that the files give it. */
    List<String> namesInFiles() {
        return orbits.stream().map(NamedOrbit::name).distinct().toList();
    }

    int number() {
        return identity.number();
    }

    List<Path> files() {
        return orbits.stream().map(fileOf).distinct().toList();
    }

    /** What it is selected and dated by: its ephemeris, else the set nearest to a date, or without one the newest. */
    NamedOrbit near(@Nullable Instant date) {
        NamedOrbit ephemeris = ephemeris();
        return ephemeris != null
                        && (sets().isEmpty() || faultyEphemerides().findAny().isEmpty())
                ? ephemeris
                : nearestSet(date);
    }

    /** Raises an ephemeris's fault if no element set can stand in, before a plan takes its dates from it. */
    void requireOrbit() {
        if (sets().isEmpty()) {
            faultyEphemerides().forEach(EphemerisObject::path);
        }
    }

    /** The orbit to fly: an ephemeris that covers the plan, else the element set nearest to the plan's middle. */
    NamedOrbit during(Instant start, Instant end, Consumer<String> warnings) {
        NamedOrbit ephemeris = ephemeris();
        if (ephemeris != null) {
            try {
                if (!sets().isEmpty()) {
                    ephemeris.between(start, end);
                }
                return ephemeris;
            } catch (InputException unfit) {
                warnings.accept("the element sets of " + Place.quote(name)
                        + " are used, since its ephemeris cannot be: " + unfit.getMessage());
            }
        }
        return checked(nearestSet(middle(start, end)));
    }

    static Instant middle(Instant start, Instant end) {
        return start.plus(Duration.between(start, end).dividedBy(2));
    }

    static boolean agree(NamedOrbit a, NamedOrbit b) {
        return a instanceof ElementSet one && b instanceof ElementSet other && one.agreesWith(other);
    }

    private List<NamedOrbit> sets() {
        return orbits.stream()
                .filter(orbit -> !(orbit instanceof EphemerisObject))
                .toList();
    }

    private Stream<EphemerisObject> ephemerides() {
        return orbits.stream().filter(EphemerisObject.class::isInstance).map(EphemerisObject.class::cast);
    }

    private Stream<EphemerisObject> faultyEphemerides() {
        return ephemerides().filter(EphemerisObject::isFaulty);
    }

    private @Nullable NamedOrbit ephemeris() {
        List<EphemerisObject> parts = ephemerides().toList();
        return parts.isEmpty() ? null : JoinedEphemeris.of(parts);
    }

    /** A faulty set whose date cannot be read may be the nearest. Of equally near ones, a sound one is taken, then the newer. */
    private NamedOrbit nearestSet(@Nullable Instant date) {
        Instant target = date == null ? Instant.MAX : date;
        Comparator<NamedOrbit> nearness = Comparator.comparing(
                        (NamedOrbit set) -> set instanceof FaultySet faulty && faulty.date() == null
                                ? Duration.ZERO
                                : apart(set.epoch(), target))
                .thenComparing(set -> set instanceof FaultySet)
                .thenComparing(NamedOrbit::epoch, Comparator.reverseOrder());
        return sets().stream().min(nearness).orElseThrow();
    }

    /** Unlike {@link Duration#between}, it throws nothing inside for dates that are centuries apart. */
    private static Duration apart(Instant a, Instant b) {
        return Duration.ofSeconds(a.getEpochSecond() - b.getEpochSecond(), a.getNano() - (long) b.getNano())
                .abs();
    }

    /** Generated satellites that are named and numbered alike must not pass for one object's history. */
    private NamedOrbit checked(NamedOrbit chosen) {
        if (chosen instanceof FaultySet faulty) {
            throw faulty.error().followedBy(OrbitFile.howToExclude(name));
        }
        for (NamedOrbit other : orbits) {
            if (other instanceof ElementSet && other.epoch().equals(chosen.epoch()) && !agree(chosen, other)) {
                Path first = fileOf.apply(chosen);
                Path second = fileOf.apply(other);
                throw Place.of(second)
                        .error(
                                "object " + (number() == NamedOrbit.NO_NUMBER ? Place.quote(name) : number())
                                        + " has two different element sets for " + chosen.epoch()
                                        + (first.equals(second) ? "" : ", here and in " + first),
                                "Remove one or, if they are two satellites, give each its own name or number.");
            }
        }
        return chosen;
    }
}
