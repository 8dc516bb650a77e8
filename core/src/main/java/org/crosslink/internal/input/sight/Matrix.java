package org.crosslink.internal.input.sight;

import java.util.Arrays;
import java.util.BitSet;
import org.crosslink.internal.input.RangeLimit;
import org.crosslink.internal.input.csv.VisibilityTable;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Sightlines;

/** One distance matrix as it is read, row by row. It must be symmetric, or have one triangle of zeros. */
final class Matrix {

    /** An upper bound, with the slack of growing arrays. */
    private static final int BYTES_PER_ENTRY = 64;

    private final Network network;
    private final int[] columns;
    private final Place place;
    private final BitSet rowsToCome = new BitSet();

    /** The entries before the diagonal, and those after it. */
    private final Sightlines.Builder lower = new Sightlines.Builder();

    private final Sightlines.Builder upper = new Sightlines.Builder();
    private int rows;
    private long entries;

    /** Takes the node of each column. */
    Matrix(Network network, int[] columns, Place place) {
        this.network = network;
        this.columns = columns;
        this.place = place;
        Arrays.stream(columns).forEach(rowsToCome::set);
    }

    int size() {
        return columns.length;
    }

    boolean isFull() {
        return rows == columns.length;
    }

    /** Adds the row of a node, or with {@link Network#NONE} the next one, and gives the bytes that are now held. */
    long addRow(int named, double[] rangesKm, RangeLimit limit, Place row) {
        int node = named == Network.NONE ? columns[rows] : named;
        if (!rowsToCome.get(node)) {
            throw row.error(
                    Place.quote(network.name(node)) + " has two rows in this matrix, or no column",
                    "Give each node one row and one column.");
        }
        rowsToCome.clear(node);
        rows++;
        Sightlines.Builder half = lower;
        for (int column = 0; column < columns.length; column++) {
            double rangeKm = rangesKm[column];
            if (rangeKm < 0 || rangeKm > (columns[column] == node ? 0 : limit.km())) {
                throw row.error(
                        between(node, columns[column]) + " cannot be " + rangeKm + " km",
                        limit.remedy(
                                rangeKm,
                                "Use kilometres up to " + limit.km()
                                        + ", and 0 on the diagonal and for no line of sight."));
            }
            if (columns[column] == node) {
                half = upper;
            } else if (rangeKm > 0) {
                half.add(node, columns[column], rangeKm);
                entries++;
            }
        }
        return BYTES_PER_ENTRY * entries;
    }

    Sightlines sightlines() {
        Sightlines below = lower.build();
        Sightlines above = upper.build();
        if (below.size() == 0) {
            return above;
        }
        if (above.size() == 0) {
            return below;
        }
        requireMirrored(above, below);
        requireMirrored(below, above);
        return above;
    }

    private void requireMirrored(Sightlines half, Sightlines mirror) {
        for (int i = 0; i < half.size(); i++) {
            int twin = mirror.indexOf(half.pair(i));
            double twinKm = twin < 0 ? 0 : mirror.rangeKm(twin);
            if (twin < 0 || Math.abs(twinKm - half.rangeKm(i)) > VisibilityTable.SAME_RANGE_KM) {
                throw place.error(
                        "in this matrix " + between(half.from(i), half.to(i)) + " is both " + half.rangeKm(i) + " and "
                                + twinKm + " km",
                        "Make it symmetric, or fill just one triangle.");
            }
        }
    }

    private String between(int a, int b) {
        return "the range from " + Place.quote(network.name(a)) + " to " + Place.quote(network.name(b));
    }

    InputException cutShort() {
        return place.error(
                "this matrix has only " + rows + " of its " + size() + " rows",
                "Add the others. Remove it only if it is the last, since later ones would move a step earlier.");
    }
}
