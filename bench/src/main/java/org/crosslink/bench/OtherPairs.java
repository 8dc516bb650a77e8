package org.crosslink.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.crosslink.internal.input.places.NamedPlace;
import org.crosslink.internal.input.places.PlaceFile;

/** A demand that no plan was made for: as many random pairs of the same cities, none of them among those listed. */
final class OtherPairs {
    /** The listed distances are over a sphere of the Earth's mean radius, and Crosslink's of its equatorial one. */
    private static final double TO_MEAN_RADIUS = 6371 / 6378.137;

    private OtherPairs() {}

    static Path write(Path cityFile, Path listed, Path out) throws IOException {
        List<NamedPlace> cities = PlaceFile.read(cityFile, List.of("population_thousands"), System.err::println);
        List<String> given = Files.readAllLines(listed);
        Set<Set<String>> taken = new HashSet<>();
        given.forEach(row -> taken.add(Set.copyOf(List.of(row.split(",", -1)).subList(0, 2))));
        List<String> rows = new ArrayList<>(given.subList(0, 1));
        Random random = new Random(1);
        while (rows.size() < given.size()) {
            NamedPlace from = cities.get(random.nextInt(cities.size()));
            NamedPlace to = cities.get(random.nextInt(cities.size()));
            if (!from.equals(to) && taken.add(Set.of(from.name(), to.name()))) {
                double km = TO_MEAN_RADIUS * from.location().greatCircleKm(to.location());
                rows.add(String.format(
                        Locale.ROOT, "%s,%s,%.0f,%.3f", from.name(), to.name(), from.weight() * to.weight(), km));
            }
        }
        return Files.write(out, rows);
    }
}
