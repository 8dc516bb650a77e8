package org.crosslink.internal.input.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Contact;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Columns such as cross+down in nodes.csv, and the terminals' names in plan.csv. */
class TerminalColumnsTest {
    private static final String NODES = """
            name,kind,cross,down,cross+down
            A,satellite,1,2,2
            B,satellite,3,0,0
            G,ground,0,1,0
            """;
    private static final String PLAN = "from,to,type,start_s,end_s,from_terminal,to_terminal\n";

    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();

    private Network nodes(String text) throws IOException {
        return new Network(NodeTable.rows(Files.writeString(dir.resolve("n.csv"), text), warnings::add), null);
    }

    private Plan plan(String text) throws IOException {
        return PlanTable.read(Files.writeString(dir.resolve("p.csv"), text), nodes(NODES), new Timeline(60, 2, null))
                .plan();
    }

    private static List<String> terminals(Network network, String node) {
        return network.terminalsOf(network.id(node)).stream()
                .map(terminal -> terminal.name() + " " + new Pool(terminal.type(), terminal.also()).heading())
                .toList();
    }

    private static String written(Network network) throws IOException {
        StringWriter text = new StringWriter();
        NodeTable.write(network, text);
        return text.toString();
    }

    @Test
    void sharedTerminalsTakeTheNumbersThatAreFreeInAllTheirTypes() throws IOException {
        Network network = nodes(NODES);

        assertThat(terminals(network, "A"))
                .containsExactly("1 cross", "3 cross+down", "4 cross+down", "1 down", "2 down");
        assertThat(network.nodes().get(1).named()).isEmpty();
        assertThat(written(network)).isEqualTo(NODES);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theOrderAndSpellingOfTheColumnsChangeNothing() throws IOException {
        Network network =
                nodes("Cross + Down;Down;Kind;Name;Cross\n2;2;sat;A;1\n;;sat;B;3\n;1;ground;G;\n2;3;;Total;4\n");

        assertThat(network.nodes()).isEqualTo(nodes(NODES).nodes());
    }

    @Test
    void aStationTakesTheDownTypesOfASharedColumn() throws IOException {
        Network network = nodes("name,kind,cross+down_a+down_b\nA,satellite,1\nG,ground,2\n");

        assertThat(terminals(network, "G")).containsExactly("1 down_a+down_b", "2 down_a+down_b");
        assertThat(written(network))
                .isEqualTo("name,kind,down_a+down_b,cross+down_a+down_b\nA,satellite,0,1\nG,ground,2,0\n");
        assertThat(nodes(written(network)).nodes()).isEqualTo(network.nodes());
    }

    @Test
    void aSlipInAColumnIsNoNewType() throws IOException {
        assertThatThrownBy(() -> nodes(NODES.replace("+down", "+dwon")))
                .hasMessageContainingAll("n.csv:1: the column 'cross+dwon'", "Did you mean 'down'?");
        assertThatThrownBy(() -> nodes(NODES.replace(",down,", ",cross + down,")))
                .hasMessageContaining("two columns count terminals of type 'cross+down'");
        assertThatThrownBy(() -> nodes(NODES.replace("1,2,2", "1,62,2")))
                .hasMessageContaining("n.csv:2: this node has 65 terminals");

        assertThat(nodes(NODES.replace("cross+down", "down_s+x")).types()).contains("down_s+x");
        assertThat(warnings).singleElement().asString().contains("'down_s+x' is read as one terminal type");
    }

    @Test
    void aNameIsSoughtAmongTheTerminalsOfTheRowsTypeFirst() throws IOException {
        Plan plan = plan(PLAN + "G,A,down,0,60,1,1\nA,G,down,10,60,4.0,\nA,B,cross,20,60,2,3\n");

        assertThat(plan.contacts())
                .containsExactly(
                        new Contact(0, 2, 1, 0, 60, 3, 0),
                        new Contact(0, 2, 1, 10, 60, 2, Network.NONE),
                        // Only a down terminal of A is named 2. The rules will say so.
                        new Contact(0, 1, 0, 20, 60, 4, 2));
        assertThatThrownBy(() -> plan(PLAN + "A,B,cross,0,60,1,aft\n"))
                .hasMessageContainingAll(
                        "p.csv:2: 'aft' under 'to_terminal' is not a terminal of 'B'", "1, 2, 3", "the column missing");
    }

    @Test
    void theColumnsAreWrittenWhereAContactOrTheCallerAsksForThem() throws IOException {
        String named = PLAN + "A,G,down,0,60,4,1\nA,B,cross,20,60,,3\n";
        String bare = "from,to,type,start_s,end_s\nA,G,down,0,60\n";

        assertThat(written(plan(named), false)).isEqualTo(named);
        assertThat(written(plan(bare), false)).isEqualTo(bare);
        assertThat(written(plan(PLAN), true)).isEqualTo(PLAN);
    }

    private String written(Plan plan, boolean namesTerminals) throws IOException {
        StringWriter text = new StringWriter();
        PlanTable.write(plan, nodes(NODES), namesTerminals, text);
        return text.toString();
    }
}
