package org.crosslink.internal.input.csv;

import java.util.regex.Pattern;
import org.crosslink.internal.input.table.Column;

/** Tells a heading such as "Downlink rate (Mbps)" from a terminal type, whose name starts in the same way. */
final class Measures {
    private static final String UNIT = "[kmgt]?(?:bps|bits?(?:_s)?|b_s)|[kmgt]?_?hz|d_?b[imw]?|km|ms|deg|watts|percent";
    private static final String QUANTITY = "(?:data|bit)?rate|speed|bandwidth|capacity|throughput|freq|frequency|range"
            + "|distance|power|gain|margin|latency|delay|time|duration|elevation|angle|cost|section";

    /** After a number, a unit tells types apart, as in cross_10_gbps. */
    private static final Pattern ENDS_IN_UNIT = Pattern.compile("(?<!\\d)_(?:" + UNIT + ")$");
    /** After an adjective, so does a quantity, as in cross_long_range. */
    private static final Pattern ENDS_IN_QUANTITY = Pattern.compile(
            "(?:^down|^cross|(?<!long|short|high|low|hi|lo|mid|medium|wide|narrow)_)(?:" + QUANTITY + ")$");
    /** Signs, and units so short that only brackets show them. (S), (L) and (W) are bands. */
    private static final Pattern BRACKETED_UNIT = Pattern.compile("[(\\[](?:%|°|s|sec|min|h|m|m2|m²)[)\\]]");

    private Measures() {}

    static boolean isMeasure(String heading) {
        String key = Column.key(heading);
        String beforeBracket = Column.key(heading.split("[(\\[]", 2)[0]);
        return ENDS_IN_UNIT.matcher(key).find()
                || ENDS_IN_QUANTITY.matcher(beforeBracket).find()
                || BRACKETED_UNIT.matcher(heading).find();
    }
}
