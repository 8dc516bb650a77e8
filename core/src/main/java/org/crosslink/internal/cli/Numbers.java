package org.crosslink.internal.cli;

import org.crosslink.internal.io.text.Place;

/** Range checks for numeric options. */
final class Numbers {
    private Numbers() {}

    static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw Place.option(option)
                    .error("'" + value + "' is out of range", "Use a number from " + least + " to " + most + ".");
        }
        return value;
    }

    static double within(String option, double value, String least, String most) {
        if (!(value >= Double.parseDouble(least) && value <= Double.parseDouble(most))) {
            throw Place.option(option)
                    .error("'" + value + "' is out of range", "Use a number from " + least + " to " + most + ".");
        }
        return value;
    }
}
