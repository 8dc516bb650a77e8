package org.crosslink.internal.search.kernel;

public final class Tmp {
    public static double d(String k, double v) {
        return Double.parseDouble(System.getProperty(k, "" + v));
    }
}
