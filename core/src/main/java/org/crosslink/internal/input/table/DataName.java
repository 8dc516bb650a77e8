package org.crosslink.internal.input.table;

import org.crosslink.internal.input.text.DataMeasure;

/**
 * A heading or key that may end in a unit of data, such as "Rate (MB/s)". {@link Column#key} would lose the unit's case.
 *
 * @param stem as a {@link Column#key}
 * @param unit as it was typed, or empty
 */
public record DataName(String stem, String unit) {
    private static final int LONGEST = 200;

    public static DataName of(String typed, DataMeasure measure) {
        String name = typed.length() > LONGEST ? "" : typed.replaceFirst("[)\\]\\h]+$", "");
        for (int cut = 1; cut < name.length(); cut++) {
            char before = name.charAt(cut - 1);
            boolean startsWord = !Character.isLetterOrDigit(before)
                    || (Character.isLowerCase(before) && Character.isUpperCase(name.charAt(cut)));
            String unit = name.substring(cut);
            // A lone letter is more likely the end of a terminal type, as in rate_cross_b.
            if (startsWord && unit.length() > 1 && Character.isLetter(unit.charAt(0)) && measure.isUnit(unit)) {
                return new DataName(Column.key(name.substring(0, cut)).replaceFirst("_in$", ""), unit);
            }
        }
        return new DataName(Column.key(typed), "");
    }
}
