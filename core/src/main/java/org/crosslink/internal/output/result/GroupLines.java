package org.crosslink.internal.output.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosslink.internal.model.Group;
import org.crosslink.internal.model.Network;

/** The printed summary's table of the groups of satellites. */
final class GroupLines {
    private static final int MOST_SHOWN = 10;

    private GroupLines() {}

    /**
     * None for a network of one group.
     *
     * @param cells of the group with an index, one for each heading
     * @param merit where there are too many, those with the least are shown
     */
    static List<String> of(
            Network network, List<String> headings, IntFunction<List<String>> cells, IntToDoubleFunction merit) {
        List<Group> groups = network.groups();
        if (groups.size() < 2) {
            return List.of();
        }
        List<List<String>> rows = new ArrayList<>(List.of(row("", "satellites", headings)));
        IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(merit::applyAsDouble))
                .limit(MOST_SHOWN)
                .sorted()
                .forEach(index -> rows.add(row(
                        groups.get(index).name(),
                        Integer.toString(groups.get(index).satellites().size()),
                        cells.apply(index))));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add((lines.isEmpty() ? "Groups        " : SummaryText.INDENT) + aligned(row, rows));
        }
        if (groups.size() > MOST_SHOWN) {
            lines.add(SummaryText.INDENT + "and " + (groups.size() - MOST_SHOWN)
                    + " more, which do no worse, in summary.json");
        }
        return lines;
    }

    private static List<String> row(String name, String satellites, List<String> rest) {
        return Stream.concat(Stream.of(name, satellites), rest.stream()).toList();
    }

    /** The name stands to the left of its column, and the figures to the right of theirs. */
    private static String aligned(List<String> row, List<List<String>> all) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < row.size(); column++) {
            int width = 0;
            for (List<String> other : all) {
                width = Math.max(width, other.get(column).length());
            }
            String padding = " ".repeat(width - row.get(column).length());
            line.append(column == 0 ? row.get(column) + padding : "  " + padding + row.get(column));
        }
        return line.toString();
    }
}
