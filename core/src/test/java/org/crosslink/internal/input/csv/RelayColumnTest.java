package org.crosslink.internal.input.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelayColumnTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path dir;

    private List<Node> read(String heading, String a, String b, String station) throws IOException {
        String table = "name,kind,down,%s\nA,satellite,1,%s\nB,satellite,1,%s\nG,ground,1,%s\n"
                .formatted(heading, a, b, station);
        return NodeTable.rows(Files.writeString(dir.resolve("n.csv"), table), warnings::add);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            relay          | yes  | no     | yes
            Relay?         | ''   | ' No ' | ''
            Relay (yes/no) | Y    | N      | n/a
            isRelay        | TRUE | FALSE  | TRUE
            relays         | WAHR | FALSCH | -
            RELAY          | 1.0  | 0      | 1
            """)
    void cellsAreReadAsPeopleSaveThem(String heading, String yes, String no, String station) throws IOException {
        assertThat(read(heading, yes, no, station)).extracting(Node::relay).containsExactly(true, false, true);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            relay | maybe | yes | n.csv:3: 'maybe' under 'relay' is neither yes nor no
            relay | yes   | no  | n.csv:4: 'no' under 'relay' is in the row of a station
            realy | no    | yes | n.csv:1: the column 'realy' is not known
            """)
    void whatCannotBeMeantIsRefused(String heading, String satellite, String station, String message) {
        assertThatThrownBy(() -> read(heading, "yes", satellite, station))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aColumnOfDelaysIsStillPassedOver() throws IOException {
        assertThat(read("delay", "0", "2.5", "")).allMatch(Node::relay);
    }

    @Test
    void markingOnlyTheRelaysGivesAWarning() throws IOException {
        assertThat(read("relay", "yes", "", "")).allMatch(Node::relay);
        assertThat(warnings).singleElement().asString().contains("every satellite relays");
    }

    @Test
    void itIsWrittenOnlyIfSomeSatelliteDoesNotRelay() throws IOException {
        assertThat(written(read("relay", "1", "0", "")))
                .containsExactly("name,kind,down,relay", "A,satellite,1,yes", "B,satellite,1,no", "G,ground,1,yes");
        assertThat(written(read("relay", "1", "1", ""))).startsWith("name,kind,down", "A,satellite,1");
    }

    private static List<String> written(List<Node> nodes) throws IOException {
        StringWriter out = new StringWriter();
        NodeTable.write(new Network(nodes, null), out);
        return out.toString().lines().toList();
    }
}
