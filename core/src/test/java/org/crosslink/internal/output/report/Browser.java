package org.crosslink.internal.output.report;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** One headless Chromium for all the page's tests. Without one on the PATH, they are skipped. */
final class Browser {
    /** Selenium warns that it has no DevTools protocol for this version, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static ChromeDriver driver;

    private Browser() {}

    static synchronized ChromeDriver driver() {
        if (driver == null) {
            Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
            Optional<File> chromedriver = onPath("chromedriver");
            if (browser.isEmpty() || chromedriver.isEmpty()) {
                String notice = "Skipping a test of report.html: it needs chromium and chromedriver on the PATH.";
                System.err.println(notice);
                Assumptions.abort(notice);
            }
            SELENIUM.setLevel(Level.SEVERE);
            driver = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(chromedriver.get())
                            .build(),
                    options(browser.get()));
            Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
        }
        return driver;
    }

    private static ChromeOptions options(File browser) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments("--headless", "--disable-gpu", "--disable-dev-shm-usage", "--window-size=1366,900")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "WARNING"));
        return options;
    }

    private static Optional<File> onPath(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    static void open(Path page) {
        driver().get(page.toUri().toString());
    }

    /** The console's warnings and errors since the last call. A refused network request is one. */
    static List<String> complaints() {
        return driver().manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T script(String source, Object... arguments) {
        return (T) driver().executeScript(source, arguments);
    }

    static String text(String selector) {
        return script("return document.querySelector(arguments[0]).textContent", selector);
    }

    static List<List<String>> rows(String selector) {
        return script(
                "return [...document.querySelectorAll(`${arguments[0]} tbody tr`)]"
                        + ".map((row) => [...row.cells].map((cell) => cell.textContent))",
                selector);
    }

    /** As {@link #text}, with every space a plain one. */
    static String words(String selector) {
        return text(selector).replace('\u00a0', ' ');
    }

    /** Likewise a table's rows, with "|" between their cells. */
    static List<String> lines(String selector) {
        return rows(selector).stream()
                .map(cells -> String.join("|", cells).replace('\u00a0', ' '))
                .toList();
    }

    /** Types in "Find a node". */
    static void find(String name) {
        script(
                "const f = document.getElementById('find'); f.value = arguments[0]; f.dispatchEvent(new Event('input'))",
                name);
    }

    /** The ids or tags of what scrolls sideways on a screen of this width. */
    static List<String> tooWideAt(int pixels, Path page) {
        driver().executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", pixels, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            open(page);
            return script("return [...document.querySelectorAll('html, section, .columns > *')]"
                    + ".filter((e) => e.scrollWidth > e.clientWidth).map((e) => e.id || e.tagName)");
        } finally {
            driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    static void slideTo(long seconds) {
        script(
                "const s = document.getElementById('time'); s.value = arguments[0]; s.dispatchEvent(new Event('input'))",
                seconds);
    }

    /** The links that a view's layer last drew, as "from-to" in node ids. */
    static List<String> drawn(String view, String layer) {
        return script(
                "return document.querySelector(`.${arguments[0]} canvas`).view.drawn.get(arguments[1])"
                        + ".map((link) => `${link.from}-${link.to}`)",
                view,
                layer);
    }
}
