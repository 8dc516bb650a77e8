package org.crosslink.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of the report's twelve cases: a constellation, and one of its four tables of terminals. */
record Case(String constellation, int scenario) {
    /** In the order of the report's tables 4.1 to 4.12. */
    static final List<Case> ALL = Stream.of("small-leo", "large-leo", "meo")
            .flatMap(constellation -> IntStream.rangeClosed(1, 4).mapToObj(number -> new Case(constellation, number)))
            .toList();

    String name() {
        return constellation + "-" + scenario;
    }

    Path sharedNodes() {
        return sharedFolder().resolve("nodes-" + scenario + ".csv");
    }

    Path sharedVisibility() {
        return sharedFolder().resolve("visibility.csv.gz");
    }

    private Path sharedFolder() {
        return Folders.shared().resolve("scenarios").resolve(constellation);
    }
}
