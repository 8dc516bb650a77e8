package org.crosslink.internal.input.csv;

import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/** The column {@code group} of a table of nodes. It is no {@link Column}, which would refuse one named {@code ground}. */
final class GroupColumn {
    static final String NAME = "group";

    /** The first of these that a table has counts. */
    private static final List<String> HEADINGS = List.of(NAME, "group_name", "satellite_group", "groups");

    private final Table table;
    private final @Nullable Field field;

    /** Takes its own out of the columns that are not yet used. */
    GroupColumn(Table table, List<Field> unused, Consumer<String> warnings) {
        this.table = table;
        field = HEADINGS.stream()
                .flatMap(heading -> unused.stream()
                        .filter(other -> Column.key(other.heading()).equals(heading)))
                .findFirst()
                .orElse(null);
        unused.remove(field);
        for (Field other : unused) {
            if (field == null
                    && Suggestions.closest(Column.key(other.heading()), List.of(NAME)) != null
                    && !Column.key(other.heading()).equals("ground")) {
                warnings.accept(table.headerPlace() + ": the column " + Place.quote(other.heading())
                        + " names no groups. Did you mean 'group'?");
            }
        }
    }

    static String cell(Network network, int node) {
        return network.isSatellite(node)
                ? network.groups().get(network.groupOf(node)).name()
                : "";
    }

    /** The {@link Node#group} of the current row. */
    String read(NodeKind kind) {
        if (field == null || kind != NodeKind.SATELLITE) {
            return "";
        }
        // A spreadsheet's cell may be wrapped over several lines.
        String name = table.text(field).replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        if (!Node.isFitName(name)) {
            throw table.invalid(
                    field,
                    "has more than " + Node.MAX_NAME_CHARS + " characters",
                    "Shorten it, or look for a stray quotation mark.");
        }
        return name;
    }
}
