package org.crosslink.internal.output.report;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Headless Firefox, in a profile of its own that keeps it off the network. */
final class Firefox implements Engine {
    private static final Duration LONGEST_START = Duration.ofMinutes(2);

    private final Marionette marionette;
    private final RemoteWebDriver driver;

    Firefox() {
        File program = Engine.program("firefox-esr", "firefox");
        try (InputStream preferences = Firefox.class.getResourceAsStream("firefox-preferences.js")) {
            Path profile = Files.createTempDirectory("crosslink-firefox");
            Files.copy(preferences, profile.resolve("user.js"));
            // The console and the page's frame belong to the browser's own window, which scripts may then reach.
            Process process = new ProcessBuilder(
                            program.getPath(),
                            "--headless",
                            "--no-remote",
                            "--marionette",
                            "--remote-allow-system-access",
                            "--profile",
                            profile.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(profile.resolve("output.txt").toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> end(process, profile)));
            marionette = new Marionette(portOf(process, profile));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        driver = new RemoteWebDriver(marionette, new ImmutableCapabilities());
        marionette.send("WebDriver:SetWindowRect", Map.of("width", 1366, "height", 900));
    }

    /** Firefox chooses a free port on the loopback address, and writes its number into the profile. */
    private static int portOf(Process process, Path profile) throws IOException, InterruptedException {
        Path file = profile.resolve("MarionetteActivePort");
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        while (!Files.exists(file) || Files.size(file) == 0) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
                throw new IOException("Firefox did not start: " + Files.readString(profile.resolve("output.txt")));
            }
        }
        return Integer.parseInt(Files.readString(file).strip());
    }

    private static void end(Process process, Path profile) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        try (Stream<Path> files = Files.walk(profile)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public RemoteWebDriver driver() {
        return driver;
    }

    /** Style sheets are left out: a browser notes each property that is meant for another. */
    @Override
    @SuppressWarnings("unchecked")
    public List<String> complaints() {
        return (List<String>) inWindow("""
                const messages = Services.console.getMessageArray();
                Services.console.reset();
                return messages
                  .filter((each) => each instanceof Ci.nsIScriptError && !(each.flags & each.infoFlag))
                  .filter((each) => each.sourceName.startsWith("file:") && each.category !== "CSS Parser")
                  .map((each) => each.message);
                """);
    }

    @Override
    public void setWidth(int pixels) {
        inWindow("const { style } = gBrowser.selectedBrowser; style.minWidth = style.maxWidth = '" + pixels + "px'");
    }

    private Object inWindow(String script) {
        marionette.send("Marionette:SetContext", Map.of("value", "chrome"));
        try {
            return driver.executeScript(script);
        } finally {
            marionette.send("Marionette:SetContext", Map.of("value", "content"));
        }
    }
}
