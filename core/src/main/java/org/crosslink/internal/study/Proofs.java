package org.crosslink.internal.study;

import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.JsonFile;
import org.crosslink.internal.input.text.ResultNames;
import org.crosslink.internal.output.OutputFolder;
import org.crosslink.internal.output.result.Json;

/**
 * The outlooks that took work, by the fingerprint of their inputs and requirements, so that a sweep that goes on need not
 * find them again. The file only saves time: without it, the results are the same. Any thread may use it.
 */
final class Proofs implements AutoCloseable {
    private static final int FORMAT_VERSION = 1;
    private static final String OUTLOOKS = "outlooks";
    private static final long LEAST_NANOS_BETWEEN_SAVES = 5_000_000_000L;

    private final Path out;
    private final Consumer<String> warnings;
    private final Map<String, Outlook> byFingerprint = new ConcurrentSkipListMap<>();
    private int saved;
    private long lastSaveNanos = System.nanoTime();

    Proofs(Path out, Consumer<String> warnings) {
        this.out = out;
        this.warnings = warnings;
        Path file = out.resolve(ResultNames.PROOFS);
        if (Files.exists(file)) {
            try {
                read(file);
            } catch (InputException damaged) {
                byFingerprint.clear();
                warnings.accept(file + " is damaged, so its proofs are made again.");
            }
        }
        saved = byFingerprint.size();
    }

    /** A proof is text, and any other outlook is its strain. */
    private void read(Path file) {
        JsonFile.walk(file, warning -> {}, (json, place) -> {
            JsonStreamContext parent = json.getParsingContext().getParent();
            if (parent != null && OUTLOOKS.equals(parent.getCurrentName())) {
                if (json.currentToken().isNumeric()) {
                    byFingerprint.put(json.currentName(), Outlook.open(json.getDoubleValue()));
                } else if (json.currentToken() == JsonToken.VALUE_STRING) {
                    byFingerprint.put(json.currentName(), new Outlook(json.getText(), 0));
                }
            }
        });
    }

    Outlook get(String fingerprint, Supplier<Outlook> work) {
        Outlook outlook = byFingerprint.get(fingerprint);
        if (outlook == null) {
            outlook = work.get();
            byFingerprint.put(fingerprint, outlook);
        }
        return outlook;
    }

    void saveIfDue() {
        if (System.nanoTime() - lastSaveNanos > LEAST_NANOS_BETWEEN_SAVES) {
            close();
        }
    }

    @Override
    public void close() {
        if (saved == byFingerprint.size()) {
            return;
        }
        Json outlooks = new Json();
        byFingerprint.forEach(
                (key, each) -> outlooks.put(key, each.proof() == null ? (Object) each.strain() : each.proof()));
        try (OutputFolder folder = OutputFolder.open(out)) {
            folder.write(
                    ResultNames.PROOFS,
                    new Json().put("format_version", FORMAT_VERSION).put(OUTLOOKS, outlooks)::writeTo);
            folder.commit();
            saved = byFingerprint.size();
        } catch (InputException e) {
            warnings.accept(String.valueOf(e.getMessage()));
        }
        lastSaveNanos = System.nanoTime();
    }
}
