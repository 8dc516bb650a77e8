package org.crosslink.internal.output.report;

import java.util.Arrays;
import java.util.Base64;

/** Whole numbers from 0 up, at seven bits a byte with the lowest first (LEB128). data.js reads them back. */
final class Varints {
    private static final int LONGEST = 10;

    private byte[] bytes = new byte[1 << 10];
    private int size;

    Varints add(long value) {
        if (size + LONGEST > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        long rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
        return this;
    }

    /** Adds the bits of a number from 0 to infinity, for values of any size. */
    Varints addFloat(double value) {
        return add(Float.floatToIntBits((float) Math.max(0, value)));
    }

    /** The length of {@link #base64}. */
    long characters() {
        return (size + 2L) / 3 * 4;
    }

    String base64() {
        return Base64.getEncoder().encodeToString(Arrays.copyOf(bytes, size));
    }
}
