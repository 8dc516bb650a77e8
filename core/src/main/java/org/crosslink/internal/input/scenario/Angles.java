package org.crosslink.internal.input.scenario;

import java.math.BigDecimal;
import java.util.List;
import org.crosslink.internal.model.FieldOfRegard;

/** Reads a terminal's field of regard. */
final class Angles {
    /** A range of azimuths may start anywhere in a turn either way, and go on for another. */
    private static final double WIDEST_AZIMUTH_DEG = 720;

    private Angles() {}

    static FieldOfRegard fieldOfRegard(Fields terminal) {
        return new FieldOfRegard(
                terminal.find("azimuth_deg")
                        .map(range -> span(range, WIDEST_AZIMUTH_DEG))
                        .orElse(null),
                terminal.find("elevation_deg").map(range -> span(range, 90)).orElse(null),
                terminal.find("cone").map(Angles::cone).orElse(null));
    }

    /** The two items of a list; the example is for the error. */
    static List<Value> pair(Value list, String example) {
        if (!list.isList() || list.items().size() != 2) {
            throw list.invalid("where two angles in brackets are needed", "Write them as in " + example + ".");
        }
        return list.items();
    }

    private static FieldOfRegard.Span span(Value range, double widestDeg) {
        List<Value> ends = pair(range, "[-30, 30]");
        double fromDeg = ends.get(0).number(-widestDeg, widestDeg);
        double toDeg = ends.get(1).number(-widestDeg, widestDeg);
        if (fromDeg < toDeg) {
            return new FieldOfRegard.Span(fromDeg, toDeg);
        }
        String remedy = "Write the lower angle first, as in " + written(toDeg, fromDeg) + ".";
        if (fromDeg == toDeg) {
            remedy = "Give it some width, or use a cone for a fixed terminal.";
        } else if (widestDeg == WIDEST_AZIMUTH_DEG && fromDeg < toDeg + 360 && toDeg + 360 <= widestDeg) {
            remedy = "Count on past the end of the turn, as in " + written(fromDeg, toDeg + 360)
                    + ", or write the lower angle first.";
        }
        throw range.place().error(range.key() + " is " + written(fromDeg, toDeg) + ", an empty range", remedy);
    }

    private static FieldOfRegard.Cone cone(Value map) {
        Fields cone = map.fields("azimuth_deg", "elevation_deg", "half_angle_deg");
        return new FieldOfRegard.Cone(
                cone.require("azimuth_deg", "0").number(-360, 360),
                cone.require("elevation_deg", "-15").number(-90, 90),
                cone.require("half_angle_deg", "5").positive(180));
    }

    private static String written(double fromDeg, double toDeg) {
        return "[" + written(fromDeg) + ", " + written(toDeg) + "]";
    }

    /** As a user would write it, without the noise of a sum. */
    static String written(double number) {
        return BigDecimal.valueOf(Math.round(number * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }
}
