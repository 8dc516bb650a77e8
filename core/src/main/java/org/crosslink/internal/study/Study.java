package org.crosslink.internal.study;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.input.scenario.Prices;
import org.crosslink.internal.input.scenario.Requirement;
import org.crosslink.internal.input.scenario.Setting;
import org.crosslink.internal.input.scenario.StudyFile;
import org.crosslink.internal.planning.MethodChoice;
import org.crosslink.internal.search.genetic.GeneticMethod;
import org.jspecify.annotations.Nullable;

/**
 * A study file's keys and values. Its runs are all their combinations, with the last key changing fastest.
 *
 * @param axes the values of each key; the first are the scenarios
 * @param prices null if it gives none
 */
public record Study(
        Path file,
        List<List<Setting>> axes,
        List<Requirement> requirements,
        @Nullable Prices prices) {
    /** The keys that leave the scenario as it is. */
    static final List<String> OPTION_KEYS =
            Stream.concat(Stream.of(Trial.SEED), MethodChoice.KEYS.stream()).toList();

    public static Study read(Path file, Consumer<String> warnings) {
        StudyFile read = StudyFile.read(file, OPTION_KEYS, warnings);
        return new Study(file, read.axes(), read.requirements(), read.prices());
    }

    /** The keys that have a column: all that are under {@code vary}, and the scenario if there are several. */
    List<String> keys() {
        return axes.stream()
                .skip(axes.get(0).size() > 1 ? 0 : 1)
                .map(axis -> axis.get(0).key())
                .toList();
    }

    int size() {
        return axes.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    }

    /** The first run, and for each other value of each key the run that differs from it in that alone. */
    IntStream coveringEveryValue() {
        IntStream.Builder indices = IntStream.builder().add(0);
        int stride = 1;
        for (int axis = axes.size() - 1; axis >= 0; stride *= axes.get(axis--).size()) {
            for (int value = 1; value < axes.get(axis).size(); value++) {
                indices.add(value * stride);
            }
        }
        return indices.build().sorted();
    }

    public Trial trial(int index) {
        Deque<Setting> settings = new ArrayDeque<>();
        int rest = index;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            settings.addFirst(axes.get(axis).get(rest % axes.get(axis).size()));
            rest /= axes.get(axis).size();
        }
        return new Trial(this, index, List.copyOf(settings));
    }

    /** Whether it runs the genetic method and another, so that each option has a method to which it belongs. */
    boolean mixesMethods() {
        return axes.stream()
                .filter(axis -> axis.size() > 1 && axis.get(0).key().equals("method"))
                .flatMap(List::stream)
                .anyMatch(method -> method.label().equals(GeneticMethod.NAME));
    }
}
