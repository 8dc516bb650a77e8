package org.crosslink.internal.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The browser of the pages' tests: Chromium, or in turn each one for a test that runs {@link InBothBrowsers}. */
final class Browser {
    enum Kind {
        CHROMIUM,
        FIREFOX
    }

    private static final int PHONE_PIXELS = 390;
    private static final int LAPTOP_PIXELS = 1280;
    private static final int USUAL_PIXELS = 1366;

    /** Each starts when it is first needed, and serves all the tests. */
    private static final Map<Kind, Engine> RUNNING = new EnumMap<>(Kind.class);

    private static Kind inUse = Kind.CHROMIUM;

    private Browser() {}

    static synchronized void use(Kind kind) {
        inUse = kind;
    }

    private static synchronized Engine engine() {
        return RUNNING.computeIfAbsent(inUse, kind -> kind == Kind.FIREFOX ? new Firefox() : new Chromium());
    }

    static RemoteWebDriver driver() {
        return engine().driver();
    }

    static void open(Path page) {
        driver().get(page.toUri().toString());
    }

    /** See {@link Engine#complaints}. */
    static List<String> complaints() {
        return engine().complaints();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T> T script(String source, Object... arguments) {
        return (T) driver().executeScript(source, arguments);
    }

    /** An element's text, without what only keeps a number and its unit on one line. */
    static String text(String selector) {
        return plain(script("return document.querySelector(arguments[0]).textContent", selector));
    }

    static List<List<String>> rows(String selector) {
        List<List<String>> rows = script(
                "return [...document.querySelectorAll(`${arguments[0]} tbody tr`)]"
                        + ".map((row) => [...row.cells].map((cell) => cell.textContent))",
                selector);
        return rows.stream()
                .map(cells -> cells.stream().map(Browser::plain).toList())
                .toList();
    }

    /** A table's rows, with "|" between their cells. */
    static List<String> lines(String selector) {
        return rows(selector).stream().map(cells -> String.join("|", cells)).toList();
    }

    static String plain(String text) {
        return text.replace('\u00a0', ' ').replaceAll("[\u2060\u200b]", "");
    }

    static void sortBy(String table, String heading) {
        script(
                "[...document.querySelectorAll(`${arguments[0]} th button`)]"
                        + ".find((each) => each.textContent === arguments[1]).click()",
                table,
                heading);
    }

    /** Takes the option with this text from a menu. */
    static void choose(String selector, String option) {
        script(
                "const s = document.querySelector(arguments[0]);"
                        + " s.value = [...s.options].find((each) => each.text === arguments[1]).value;"
                        + " s.dispatchEvent(new Event('change'))",
                selector,
                option);
    }

    /** The text of each element that matches. */
    static List<String> texts(String selector) {
        List<String> texts =
                script("return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)", selector);
        return texts.stream().map(Browser::plain).toList();
    }

    /** Types in "Find a node". */
    static void find(String name) {
        script(
                "const f = document.getElementById('find'); f.value = arguments[0]; f.dispatchEvent(new Event('input'))",
                name);
    }

    /** What layout-faults.js finds when the page is opened on a laptop and on a phone. The page stays open. */
    static List<String> layoutFaults(Path page) {
        List<String> faults = new ArrayList<>();
        for (int pixels : new int[] {LAPTOP_PIXELS, PHONE_PIXELS}) {
            atWidth(pixels, () -> {
                open(page);
                assertThat(Browser.<Long>script("return innerWidth")).isEqualTo(pixels);
                layoutFaults().forEach(fault -> faults.add(pixels + " px, " + fault));
            });
        }
        return faults;
    }

    static void onAPhone(Runnable checks) {
        atWidth(PHONE_PIXELS, checks);
    }

    private static void atWidth(int pixels, Runnable checks) {
        engine().setWidth(pixels);
        try {
            checks.run();
        } finally {
            engine().setWidth(USUAL_PIXELS);
        }
    }

    /** Likewise of the open page, as it is. */
    static List<String> layoutFaults() {
        try (InputStream in = Browser.class.getResourceAsStream("layout-faults.js")) {
            return script(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
