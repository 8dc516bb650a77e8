package org.crosslink.internal.output.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.input.text.Place;
import org.crosslink.internal.input.text.Suggestions;

/** What a result can be exported as. */
public enum ExportFormat {
    ION("contacts.ionrc"),
    HDTN("contacts.json"),
    CZML("plan.czml"),
    HYPATIA(""),
    MATRIX("matrix.csv"),
    LINKS("links.csv"),
    POINTING("pointing.csv");

    private final String nameInFolder;

    ExportFormat(String nameInFolder) {
        this.nameInFolder = nameInFolder;
    }

    /** The file's name where the user names only a folder; empty if the export is a folder itself. */
    public String nameInFolder() {
        return nameInFolder;
    }

    /** Where the export goes, if the user names a path that may be an existing folder. */
    public Path destination(Path named) {
        return Files.isDirectory(named) ? named.resolve(nameInFolder) : named;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static ExportFormat parse(String text, Place place) {
        List<String> labels = Arrays.stream(values()).map(ExportFormat::label).toList();
        int index = labels.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw place.error(Place.quote(text) + " is not a format", Suggestions.remedy(text, labels));
        }
        return values()[index];
    }
}
