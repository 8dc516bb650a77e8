package org.crosslink.internal.input.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.ViewLimits.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaskFileTest {
    private static final String MASK = """
            stk.v.12.0
            WrittenBy STK_v12.0.0
            BEGIN AzElMask
              NumberOfPoints 4
              BEGIN AzElMaskData
                0.0    2.5
                75     -1
                75     1.8e+001
                360.0  2.5
              END AzElMaskData
            END AzElMask
            """;

    @TempDir
    Path dir;

    private List<Point> read(String text) throws IOException {
        return MaskFile.read(Files.writeString(dir.resolve("m.aem"), text), warning -> {});
    }

    @Test
    void aMaskIsReadHoweverItIsLaidOut() throws IOException {
        for (String text : List.of(
                MASK,
                MASK.toLowerCase(Locale.ROOT).replace("\n", "\r\n\r\n").replaceAll(" +", "\t"),
                MASK.replace("END AzElMaskData", "# no more").replace("-1", "-1 # a wall"),
                MASK.replace("NumberOfPoints 4", "CoordinateAxes ParentBody"),
                MASK.replace("BEGIN AzElMaskData", ""))) {
            assertThat(read(text))
                    .containsExactly(new Point(0, 2.5), new Point(75, -1), new Point(75, 18), new Point(360, 2.5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Points 4|Points 5|NumberOfPoints is 5, but the mask has 4
            75     -1|76 -1|m.aem:8: the azimuth '75' is less than the one before it
            75     -1|75 -1 3|m.aem:7: the row '75 -1 3' is not two numbers
            75     -1|75 91|m.aem:7: the elevation is '91', which is out of range
            75     -1|75 1,5|m.aem:7: the elevation is '1,5', which is not a number
            360.0|361|m.aem:9: the azimuth is '361', which is out of range
            NumberOfPoints 4|CoordinateAxes Body|m.aem:4: CoordinateAxes is 'Body', so this is the mask of a sensor
            END AzElMaskData|END AzElMaskData\\n5 5|m.aem:11: '5 5' comes after the mask's end
            END|#|it ends before END AzElMask
            AzElMask|Ephemeris|this is not an STK azimuth-elevation mask
            """)
    void anErrorNamesTheLineAndTheValue(String old, String changed, String message) {
        assertThatThrownBy(() -> read(MASK.replace(old, changed.replace("\\n", "\n"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAttitudeMessageIsCalledWhatItIs() {
        for (String text :
                List.of("CCSDS_AEM_VERS = 1.0\nORIGINATOR = X\n", "<?xml version='1.0'?>\n<aem version='2.0'/>")) {
            assertThatThrownBy(() -> read(text)).hasMessageContaining("this is a CCSDS attitude ephemeris message");
        }
    }
}
