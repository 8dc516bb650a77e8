package org.crosslink.internal.output.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A running browser, with the two things that WebDriver has no command for. */
interface Engine {
    RemoteWebDriver driver();

    /** The console's warnings and errors since the last call. A refused network request is one. */
    List<String> complaints();

    /** Lays pages out this wide, which may be narrower than a window can be. */
    void setWidth(int pixels);

    /** The first of these programs on the PATH. Without one the test is skipped, unless browsers are required. */
    static File program(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst()
                .orElseGet(() -> {
                    String lack = "it needs " + names[0] + " on the PATH.";
                    if ("required".equals(System.getenv("CROSSLINK_BROWSERS"))) {
                        throw new AssertionError("A test of the pages cannot run: " + lack);
                    }
                    System.err.println("Skipping a test of the pages: " + lack);
                    return Assumptions.abort(lack);
                });
    }
}
