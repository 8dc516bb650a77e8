package org.crosslink.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crosslink.internal.input.text.InputException;

/**
 * Damages a file in seeded ways, and checks that each outcome is a result or one line that names a file.
 *
 * <p>To fuzz for longer, set the properties {@code damage.trials} and {@code damage.seed}, and a small heap.
 */
public final class Damage {
    private static final int TRIALS = Integer.getInteger("damage.trials", 80);
    private static final int FIRST_SEED = Integer.getInteger("damage.seed", 0);
    /** No measure of speed: it names the input on which a reader never returns. */
    private static final Duration HANG = Duration.ofSeconds(30);

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+");
    private static final List<String> SCRAPS = List.of(
            "| |\n|\r|\t|-|0|9|9999999999|e9|e-99|1e999|NaN|.|,|;|:|=|\"|'|[|]|{|}|(|<|>|&|*|#|%|\\|/|é|\0|null|true"
                    .split("\\|"));
    private static final List<String> ODD_NUMBERS = List.of(
            ("0 -0 -1 1 0.5 60 360 65536 2147483647 2147483648 -2147483648 9223372036854775807 99999999999999999999"
                            + " 1e9 1e18 1e308 1e999 1e999999999 1e-9 1e-320 1e-999999999 NaN Infinity 0x10 1,5 ٣")
                    .split(" "));

    private Damage() {}

    public static void check(String clean, Path file, Consumer<Path> reader) throws IOException {
        check(clean.getBytes(UTF_8), file, reader);
    }

    /** Reports the first input of each distinct fault, and leaves the clean file behind. */
    public static void check(byte[] clean, Path file, Consumer<Path> reader) throws IOException {
        reader.accept(Files.write(file, clean));
        Map<String, String> faults = new LinkedHashMap<>();
        int refused = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + TRIALS; seed++) {
            byte[] damaged = damage(clean, new Random(31L * seed + clean.length));
            Files.write(file, damaged);
            String input = "seed " + seed + ":\n" + new String(damaged, UTF_8);
            try {
                assertTimeoutPreemptively(HANG, () -> reader.accept(file), () -> "hung on " + input);
            } catch (InputException e) {
                String message = String.valueOf(e.getMessage());
                if (!message.startsWith(file.getParent().toString())
                        || message.contains("\n")
                        || message.contains("Exception")) {
                    faults.putIfAbsent("a poor message", message + "\non " + input);
                }
                refused++;
            } catch (RuntimeException | VirtualMachineError e) {
                faults.putIfAbsent(e.getClass().getSimpleName() + " at " + origin(e), e + "\non " + input);
            }
        }
        Files.write(file, clean);
        assertThat(faults).isEmpty();
        assertThat(refused).as("files refused").isPositive();
    }

    private static List<StackTraceElement> origin(Throwable e) {
        return Arrays.stream(e.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.crosslink"))
                .limit(3)
                .toList();
    }

    /** Edits one character for each byte, so that binary files and broken encodings are covered too. */
    private static byte[] damage(byte[] clean, Random random) {
        String text = new String(clean, ISO_8859_1);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            text = edit(text, random);
        }
        return text.getBytes(ISO_8859_1);
    }

    private static String edit(String text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at) + 1;
        int lineEnd = Math.max(lineStart, text.indexOf('\n', lineStart) + 1);
        String scrap = anyOf(SCRAPS, random);
        return switch (random.nextInt(14)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 2 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 3 -> text.substring(0, at) + text.substring(random.nextInt(text.length()));
            case 4 -> text.substring(0, at) + scrap + text.substring(at);
            case 5 -> text.substring(0, at) + scrap + text.substring(at + 1);
            case 6 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
            case 7 -> replace(text, TOKEN, scrap, random);
            case 8 -> replace(text, TOKEN, find(text, TOKEN, random).group(), random);
            case 9 -> text.substring(0, at) + scrap.repeat(3_000) + text.substring(at);
            default -> replace(text, NUMBER, anyOf(ODD_NUMBERS, random), random);
        };
    }

    private static String anyOf(List<String> choices, Random random) {
        return new String(choices.get(random.nextInt(choices.size())).getBytes(UTF_8), ISO_8859_1);
    }

    private static String replace(String text, Pattern pattern, String replacement, Random random) {
        MatchResult found = find(text, pattern, random);
        return text.substring(0, found.start()) + replacement + text.substring(found.end());
    }

    /** One of the pattern's matches, or else the empty start of the text. */
    private static MatchResult find(String text, Pattern pattern, Random random) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        return found.isEmpty()
                ? Pattern.compile("").matcher(text).results().findFirst().orElseThrow()
                : found.get(random.nextInt(found.size()));
    }
}
