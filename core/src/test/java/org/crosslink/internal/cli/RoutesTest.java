package org.crosslink.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code routes.csv}, and how it comes and goes with the rest of a result. */
class RoutesTest {
    private static final String HEADER = "start_s,end_s,from,to,rate_mbps,via";

    @TempDir
    Path dir;

    private List<Object> input = List.of();

    /**
     * <pre>
     * Main = Other - Near - Far      Far also sees Main, from farther away, in the last of three steps
     * </pre>
     */
    @BeforeEach
    void writeInput() throws IOException {
        StringBuilder lines = new StringBuilder("time_s,from,to,range_km,rate_mbps\n120,Far,Main,1500,\n");
        for (int seconds : new int[] {0, 60, 120}) {
            lines.append("""
                    T,Main,Other,500,
                    T,Near,Other,500,100
                    T,Near,Far,1000,33.3333333333333
                    T,Near,Oslo,600,
                    T,Far,Rome,600,
                    """.replace("T,", seconds + ","));
        }
        input = List.of("--visibility", file("visibility.csv", lines.toString()), "--nodes", file("nodes.csv", """
                name,kind,cross,down,data_mbps
                Near,satellite,1,1,10
                Far,satellite,1,1,50
                Main,ground,0,1,
                Other,ground,0,1,
                Oslo,site,0,0,
                Rome,site,0,0,
                """));
        file("given.csv", """
                from,to,type,start_s,end_s
                Near,Other,down,0,180
                Near,Far,cross,10.5,180
                Far,Main,down,150,180
                """);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private Invocation run(String command, Object... more) {
        return Invocation.inAPipe(Stream.of(List.of(command), input, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    private List<String> routes(Object... options) throws IOException {
        Path routes = dir.resolve("found.csv");
        Invocation evaluated = run(
                "evaluate",
                Stream.concat(Stream.of("--plan", dir.resolve("given.csv"), "--routes", routes), Stream.of(options))
                        .toArray());
        assertThat(evaluated.status()).as(evaluated.err()).isZero();
        List<String> rows = Files.readAllLines(routes);
        assertThat(rows.get(0)).isEqualTo(HEADER);
        return rows.subList(1, rows.size());
    }

    @Test
    void aRouteToTheMainStationIsOneRowForAsLongAsItLasts() throws IOException {
        assertThat(routes())
                .containsExactlyInAnyOrder(
                        "0,180,Near,Main,,Other", "10.5,150,Far,Main,,Near|Other", "150,180,Far,Main,,");
    }

    @Test
    void eachPairOfADemandHasOneRouteAtATime() throws IOException {
        Path demand = file("demand.csv", "from,to,weight,distance_km\nOslo,Rome,1,2000\nOslo,Rome,2,2000\n");

        assertThat(routes("--demand", demand)).containsExactly("10.5,180,Oslo,Rome,,Near|Far");
    }

    @Test
    void deliveredDataHasItsRate() throws IOException {
        assertThat(routes("--objective", "delivery"))
                .contains("0,10.5,Near,Other,10,", "60,120,Near,Other,10,", "60,120,Far,Other,33.3333333,Near");
    }

    @Test
    void aNameWithABarIsQuotedInTheList() throws IOException {
        for (String name : List.of("nodes.csv", "visibility.csv", "given.csv")) {
            file(name, Files.readString(dir.resolve(name)).replace("Near", "=A|B"));
        }

        assertThat(routes()).contains("0,180,'=A|B,Main,,Other", "10.5,150,Far,Main,,\"\"\"=A|B\"\"|Other\"");
    }

    @Test
    void aLaterRunWithoutRoutesRemovesThem() throws IOException {
        Path out = dir.resolve("out");
        assertThat(run("plan", "--method=rolling", "--routes", "--out", out).status())
                .isZero();
        assertThat(out.resolve("routes.csv")).content().startsWith(HEADER).contains("Far,Main");
        assertThat(run("evaluate", "--plan", out).err()).doesNotContain("routes.csv");

        file("out/routes.csv", HEADER + "\n");
        assertThat(run("evaluate", "--plan", out).err()).contains("routes.csv was changed");

        assertThat(run("replan", "--plan", dir.resolve("given.csv"), "--from=1min", "--method=rolling", "--out", out)
                        .status())
                .isZero();
        assertThat(out.resolve("routes.csv")).doesNotExist();
        assertThat(run("evaluate", "--plan", out).err()).doesNotContain("routes.csv");
    }

    @Test
    void aUsersOwnFileOfThatNameIsNeitherRemovedNorReplaced() throws IOException {
        String text = "from,to,weight,distance_km\nOslo,Rome,1,2000\n";
        Path own = file("routes.csv", text);
        for (int again = 0; again < 2; again++) {
            assertThat(run("plan", "--demand", own, "--out", dir).status()).isZero();
        }
        Invocation refused = run("plan", "--demand", own, "--routes", "--out", dir);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("routes.csv", "this file is an input");
        assertThat(own).hasContent(text);
    }
}
