package org.crosslink.internal.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.crosslink.internal.input.text.Place;

/** Keeps from the xlsx library a workbook that would fill the heap or take it minutes. */
final class WorkbookLimits {
    /** Small enough that the library, which keeps all shared text in memory, stays within a modest heap. */
    private static final int MAX_PART_BYTES = 32 << 20;

    private static final int MAX_SHEETS_BYTES = 256 << 20;
    private static final int MAX_CELL_CHARS = 32_767;

    private WorkbookLimits() {}

    /** Counts by unpacking, since an archive's own figures may be false. */
    static void check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long sheetBytesLeft = MAX_SHEETS_BYTES;
            long otherBytesLeft = MAX_PART_BYTES;
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    if (part.getName().contains("worksheets/")) {
                        sheetBytesLeft -= measure(bytes, sheetBytesLeft);
                    } else {
                        otherBytesLeft -= measure(bytes, otherBytesLeft);
                    }
                }
                if (sheetBytesLeft < 0 || otherBytesLeft < 0) {
                    throw Place.of(file).error("the workbook is too large when unpacked", "Save the sheet as CSV.");
                }
            }
        }
    }

    /** The size of a part, counted until it passes {@code limit}. */
    private static long measure(InputStream part, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        int digits = 0;
        for (int count; size <= limit && (count = part.read(buffer)) >= 0; size += count) {
            for (int i = 0; i < count; i++) {
                digits = buffer[i] >= '0' && buffer[i] <= '9' ? digits + 1 : 0;
                if (digits > MAX_CELL_CHARS) {
                    throw new ZipException("a number is longer than any cell, and would take the library minutes");
                }
            }
        }
        return size;
    }
}
