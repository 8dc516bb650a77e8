package org.crosslink.internal.model;

/**
 * A satellite's data. What does not fit in its storage is lost.
 *
 * @param makesMbps the steady rate at which it makes data
 * @param storedGbit what it holds at time 0
 */
public record Store(double makesMbps, double storedGbit, double storageGbit) {
    public static final Store NONE = new Store(0, 0, 0);

    public Store {
        if (!(makesMbps >= 0 && storedGbit >= 0 && storageGbit >= 0) || Double.isInfinite(makesMbps + storedGbit)) {
            throw new IllegalArgumentException("no satellite makes " + makesMbps + " Mbit/s and holds " + storedGbit
                    + " of " + storageGbit + " Gbit");
        }
    }

    public double makesGbps() {
        return makesMbps / 1000;
    }

    /** All that it has to deliver by a time. */
    public double offeredGbit(double seconds) {
        return storedGbit + makesGbps() * seconds;
    }
}
