package org.crosslink.internal.input.text;

import java.nio.ByteBuffer;

/** Watches text that is read as Windows-1252 for characters that are really UTF-8, and would come out garbled. */
final class Utf8Detector {
    /** The bytes of Windows-1252 for what may follow a word: dots, quotes, dashes, a no-break space, trade marks. */
    private static final String CLOSING_MARKS = "\205\221\222\223\224\226\227\231\233\240\253\256\273";

    /** These start the commonest characters of UTF-8, and in Windows-1252 are letters that end hardly any word. */
    private static final String TELLING_LEADS = "\302\303\342";

    private int bytesToCome;
    private boolean isTelling;

    /**
     * Looks through the remaining bytes, which follow those of the last call, and leaves them unread. A last letter and
     * its closing quote can pass for UTF-8, and do not count.
     */
    boolean findsCharacter(ByteBuffer bytes) {
        for (int i = bytes.position(); i < bytes.limit(); i++) {
            int value = bytes.get(i) & 0xFF;
            if (bytesToCome > 0 && (value & 0xC0) == 0x80) {
                isTelling |= CLOSING_MARKS.indexOf(value) < 0;
                if (--bytesToCome == 0 && isTelling) {
                    return true;
                }
            } else {
                bytesToCome = value < 0xC2 || value > 0xF4 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
                isTelling = bytesToCome > 0 && TELLING_LEADS.indexOf(value) >= 0;
            }
        }
        return false;
    }
}
