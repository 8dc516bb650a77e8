package org.crosslink.internal.input.places;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Column;
import org.crosslink.internal.input.table.Quantity;
import org.crosslink.internal.input.text.Numbers;

/** What a list says of a place's weather, as it would be typed in a scenario: with its unit. Either may be empty. */
public record ClimateCells(String clear, String cloudySpell) {
    public static final ClimateCells NONE = new ClimateCells("", "");

    private static final Pattern CLEAR = Pattern.compile("clear(_sky|_time)?(_share|_fraction|(_percent|_pct))?");
    private static final Pattern SPELL = Pattern.compile("(?:mean_)?cloudy_spell(?:_length)?(?:_(.+))?");

    /** With one more cell or property, if it is about weather. */
    ClimateCells with(String heading, String cell) {
        String key = Column.key(heading);
        String text = cell.strip();
        Matcher share = CLEAR.matcher(key);
        if (share.matches()) {
            boolean isPercent = share.group(3) != null || heading.contains("%");
            return new ClimateCells(isPercent && isBare(text) ? text + "%" : text, cloudySpell);
        }
        Matcher spell = SPELL.matcher(key);
        if (!spell.matches()) {
            return this;
        }
        String unit = spell.group(1);
        // A heading's unit that is none of time goes along too, so that the cell is refused and not misread.
        boolean keepsUnit =
                unit != null && !text.isEmpty() && (isBare(text) || Double.isNaN(Quantity.TIME.scale(unit)));
        return new ClimateCells(clear, keepsUnit ? text + " " + unit : text);
    }

    private static boolean isBare(String text) {
        return !Double.isNaN(Numbers.alone(text));
    }
}
