package org.crosslink.internal.output.export;

/**
 * What a delay-tolerant router can hold of a contact plan. Neither router refuses more: it wraps, or drops a contact.
 *
 * @param name as messages give it
 * @param unitBits a rate is a whole number of these a second
 * @param gapSeconds the least time from the end of a pair's contact to the start of its next
 */
record RouterLimits(String name, int unitBits, long mostBitsPerSecond, int gapSeconds) {
    /**
     * {@code executeAdd} in ionadmin.c reads bytes a second into an {@code unsigned int}, and {@code rfx_insert_contact}
     * in rfx.c counts both ends as part of a contact when it looks for overlaps.
     */
    static final RouterLimits ION = new RouterLimits("ION", Byte.SIZE, 0xFFFF_FFFFL * Byte.SIZE, 1);

    /**
     * libcgr keeps a contact's rate times its length in a {@code uint64_t}. Contacts may meet, since router.cpp takes
     * the events of one second in the order of the file.
     */
    static RouterLimits hdtn(long horizonSeconds) {
        // For one second, the quotient would not fit in a signed long.
        return new RouterLimits("HDTN", 1, Long.divideUnsigned(-1, Math.max(2, horizonSeconds)), 0);
    }

    /** The fastest rate that the router can hold and that is no faster than this one. */
    long held(long bitsPerSecond) {
        return Math.min(bitsPerSecond, mostBitsPerSecond) / unitBits * unitBits;
    }
}
