package org.crosslink.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.crosslink.internal.input.text.InputException;

/** Damages a file in seeded ways, and checks that each outcome is a result or one line that names a file. */
public final class Damage {
    private static final int TRIALS = Integer.getInteger("damage.trials", 80);
    private static final List<String> SCRAPS = List.of(
            "",
            " ",
            "\n",
            "\t",
            "-",
            "0",
            "9",
            "9999999999",
            "e9",
            "e-99",
            "1e999",
            "NaN",
            ".",
            ",",
            ":",
            "=",
            "\"",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "&",
            "*",
            "#",
            "é",
            "\0",
            "null");

    private Damage() {}

    public static void check(String clean, Path file, Consumer<Path> reader) throws IOException {
        reader.accept(Files.writeString(file, clean));
        int refused = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(31L * seed + clean.length());
            String text = clean;
            for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
                text = edit(text, random);
            }
            try {
                reader.accept(Files.writeString(file, text));
            } catch (InputException e) {
                assertThat(e.getMessage())
                        .as(text)
                        .startsWith(file.getParent().toString())
                        .doesNotContain("\n", "Exception");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + " crashed on:\n" + text, e);
            }
        }
        assertThat(refused).as("files refused").isPositive();
    }

    private static String edit(String text, Random random) {
        int at = random.nextInt(text.length());
        int lineStart = text.lastIndexOf('\n', at) + 1;
        int lineEnd = Math.max(lineStart, text.indexOf('\n', lineStart) + 1);
        String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 2 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 3 -> text.substring(0, at) + text.substring(random.nextInt(text.length()));
            case 4 -> text.substring(0, at) + scrap + text.substring(at);
            default -> text.substring(0, at) + scrap + text.substring(at + 1);
        };
    }
}
