package org.crosslink.internal.input.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Field;
import org.crosslink.internal.input.table.Table;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;
import org.crosslink.internal.input.text.YesNo;
import org.crosslink.internal.model.Node;
import org.crosslink.internal.model.NodeKind;
import org.jspecify.annotations.Nullable;

/**
 * The column {@code relay} of a table of nodes. It is no {@link Column}, which would refuse any heading that resembles
 * it, such as {@code delay}; here a resemblance counts only above a cell that says no.
 */
final class RelayColumn {
    static final String NAME = "relay";

    private static final List<String> HEADINGS = List.of(NAME, "relays", "relaying", "is_relay", "can_relay");

    private final Table table;
    private final List<Field> lookalikes = new ArrayList<>();
    private @Nullable Field field;
    private boolean anyYes;
    private boolean anyNo;
    private boolean anyEmpty;

    /** Takes its own out of the columns that are not yet used. */
    RelayColumn(Table table, List<Field> unused) {
        this.table = table;
        for (Field other : unused) {
            String key = Column.key(other.heading());
            if (HEADINGS.contains(key.replaceFirst("_(yes_no|y_n|true_false)$", ""))) {
                if (field != null) {
                    throw table.headerPlace().error("two columns say which nodes relay", "Remove or rename one.");
                }
                field = other;
            } else if (Suggestions.closest(key, List.of(NAME)) != null) {
                lookalikes.add(other);
            }
        }
        unused.remove(field);
    }

    static String cell(Node node) {
        return node.kind() == NodeKind.SITE ? "" : node.relay() ? "yes" : "no";
    }

    /** The {@link Node#relay} of the current row. */
    boolean read(NodeKind kind) {
        if (field == null) {
            lookalikes.forEach(this::checkNotMisspelt);
            return true;
        }
        Field own = field;
        boolean isSatellite = kind == NodeKind.SATELLITE;
        // As with counts, a satellite's row that stops short may have been cut off.
        String cell = isSatellite && !table.reaches(own) ? table.filledText(own) : table.text(own);
        if (cell.isEmpty() || (!isSatellite && cell.matches("(?i)[-\u2013\u2014]|n/?a"))) {
            anyEmpty |= isSatellite;
            return true;
        }
        boolean relays = YesNo.parse(cell)
                .orElseThrow(() -> table.invalid(
                        own,
                        "is neither yes nor no",
                        "Write no for a satellite that sends only its own traffic, else yes."));
        if (!relays && kind == NodeKind.GROUND) {
            throw table.invalid(
                    own, "is in the row of a station, and stations always relay", "Write yes, or leave it empty.");
        }
        anyYes |= isSatellite && relays;
        anyNo |= isSatellite && !relays;
        return relays || !isSatellite;
    }

    private void checkNotMisspelt(Field lookalike) {
        String cell = table.text(lookalike);
        if (!YesNo.parse(cell).orElse(true) && Character.isLetter(cell.charAt(0))) {
            throw table.headerPlace()
                    .error("the column " + Place.quote(lookalike.heading()) + " is not known", "Did you mean 'relay'?");
        }
    }

    /** Someone who marks only the relays means the opposite of what an empty cell says. */
    void warnIfOnlyRelaysAreMarked(Consumer<String> warnings) {
        if (anyYes && anyEmpty && !anyNo) {
            warnings.accept(table.headerPlace() + ": an empty cell under 'relay' means yes, so every satellite relays."
                    + " Write no for those that do not.");
        }
    }
}
