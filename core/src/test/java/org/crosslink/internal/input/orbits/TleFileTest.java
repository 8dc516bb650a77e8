package org.crosslink.internal.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.geometry.ElementSet;
import org.crosslink.internal.geometry.NamedOrbit;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TleFileTest {
    private static final String FIRST = "1 90001U 26001A   26032.50000000  .00000100  00000+0 -12345-4 0  9997";
    private static final String SECOND = "2 90001  53.0000 120.5000 0001234  80.2500  30.0000 15.05000000  1008";
    private static final String UNCHECKED = FIRST.substring(0, 68) + "\n" + SECOND.substring(0, 68);
    private static final ElementSet ALPHA = new ElementSet(
            "ALPHA 1",
            90001,
            Instant.parse("2026-02-01T12:00:00Z"),
            15.05,
            0.0001234,
            53,
            120.5,
            80.25,
            30,
            -0.12345e-4);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ALPHA 1\n<1>\n<2>",
                "0 ALPHA 1      \r\n<1>  \r\n<2>\r\n\r\n",
                "Bulletin 7\n\n  ALPHA 1\n\n  <1>\n# checked\n  <2>\nEnd of bulletin\n"
            })
    void layoutsGiveTheSameElements(String layout) throws IOException {
        assertThat(read(layout.replace("<1>", FIRST).replace("<2>", SECOND))).containsExactly(ALPHA);
    }

    @Test
    void utf16AndNoBreakSpaces() throws IOException {
        String text = ("ALPHA 1\n" + FIRST + "\n" + SECOND).replace(' ', '\u00A0');
        Path file = Files.writeString(folder.resolve("web.txt"), text, StandardCharsets.UTF_16);

        assertThat(OrbitFile.read(file, Assertions::fail)).containsExactly(ALPHA);
    }

    @Test
    void aNameBelongsToOneSetAndMayStartWithADigit() throws IOException {
        assertThat(read("1 KUNS-PF\n" + UNCHECKED + "\n" + UNCHECKED))
                .extracting(NamedOrbit::name)
                .containsExactly("1 KUNS-PF", "");
    }

    @ParameterizedTest
    @CsvSource({"A0000, 100000", "J0001, 180001", "Z9999, 339999", "'    7', 7"})
    void catalogueNumbers(String field, int number) throws IOException {
        assertThat(read(UNCHECKED.replace("90001", field)).get(0).catalogueNumber())
                .isEqualTo(number);
    }

    @Test
    void yearsFrom57AreOfTheLastCentury() throws IOException {
        assertThat(read(UNCHECKED.replace("26032.5", "57277.5")).get(0).epoch()).isEqualTo("1957-10-04T12:00:00Z");
    }

    @Test
    void aWrongChecksumNamesTheObject() {
        assertRefused(
                "ALPHA 1\n" + FIRST + "\n" + SECOND.replace("53.0", "54.0"),
                "fleet.tle:3: line 2 of 'ALPHA 1' has the checksum '8', but its digits give 9");
    }

    @Test
    void noDamagedSetIsPassedOver() {
        assertRefused(FIRST + "\nALPHA 2\n" + UNCHECKED, ":2: expected line 2");
        assertRefused("ALPHA 1\n" + SECOND, ":2: expected line 1");
        assertRefused(UNCHECKED + "\n" + FIRST, ":3: the file ends before");
        assertRefused(UNCHECKED.replaceAll(" +", " "), "characters, not 69");
        assertRefused(UNCHECKED.replace("2 90001", "2 90002"), "line 2 of object 90002");
        assertRefused(UNCHECKED.replace(" 53.0", "253.0"), "inclination of '90001' (columns 9 to 16)");
        assertRefused(UNCHECKED.replace("15.05", "15,05"), "mean motion");
        assertRefused("<html>Not found</html>", "no element set");
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text).forEach(set -> set.from(ALPHA.epoch())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private List<NamedOrbit> read(String text) throws IOException {
        return OrbitFile.read(Files.writeString(folder.resolve("fleet.tle"), text), Assertions::fail);
    }
}
