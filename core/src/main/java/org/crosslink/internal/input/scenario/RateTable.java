package org.crosslink.internal.input.scenario;

import java.util.Map;
import java.util.TreeMap;
import org.crosslink.internal.input.table.Unit;
import org.crosslink.internal.input.text.DataMeasure;
import org.crosslink.internal.model.Sightlines;

/** A scenario's {@code rate}: one for any range, or rows that each hold up to a range. Beyond the last, it is 0. */
final class RateTable {
    static final RateTable UNLIMITED = constant(Double.POSITIVE_INFINITY);

    private final double[] rangesKm;
    private final double[] mbps;

    private RateTable(Map<Double, Double> ascending) {
        rangesKm = ascending.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        mbps = ascending.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static RateTable constant(double mbps) {
        return new RateTable(Map.of(Double.POSITIVE_INFINITY, mbps));
    }

    /** Reads {@code 1Gbps}, {@code {2000km: 1Gbps, 5000km: 100Mbps}} or {@code [{range_km: 2000, rate: 1Gbps}]}. */
    static RateTable read(Value given) {
        if (given.isScalar()) {
            double mbps = given.limit(DataMeasure.RATE);
            return Double.isInfinite(mbps) ? UNLIMITED : constant(mbps);
        }
        Map<Double, Double> rows = new TreeMap<>();
        for (Value row : given.isList() ? given.items() : given.entries()) {
            double km;
            double mbps;
            if (given.isList()) {
                Fields fields = row.fields("range_km", "rate");
                km = fields.require("range_km", "2000").number(0, Sightlines.FARTHEST_KM);
                mbps = fields.require("rate", "1Gbps").limit(DataMeasure.RATE);
            } else {
                km = Unit.KILOMETRES.parse(
                        "a range in " + given.key(), row.key(), row.place(), 0, Sightlines.FARTHEST_KM);
                mbps = DataMeasure.RATE.parse("the rate up to " + Angles.written(km) + " km", row.text(), row.place());
            }
            if (rows.put(km, mbps) != null) {
                throw row.place().error("the rate up to " + Angles.written(km) + " km is given twice", "Keep one.");
            }
        }
        if (rows.isEmpty()) {
            throw given.invalid("with no row in it", "Write rows as in {2000km: 1Gbps, 5000km: 100Mbps}.");
        }
        return new RateTable(rows);
    }

    double mbps(double rangeKm) {
        for (int row = 0; row < rangesKm.length; row++) {
            if (rangeKm <= rangesKm[row]) {
                return mbps[row];
            }
        }
        return 0;
    }

    boolean isUnlimited() {
        return rangesKm[0] == Double.POSITIVE_INFINITY && mbps[0] == Double.POSITIVE_INFINITY;
    }
}
