package org.crosslink.internal.input.csv;

import java.io.IOException;
import java.io.StringWriter;
import org.crosslink.internal.model.Plan;
import org.crosslink.internal.model.Scenario;

/** Three small tables, exactly as Crosslink writes them. */
final class Samples {
    static final String NODES = """
            name,kind,cross_a,cross_b,down
            S1,satellite,2,1,1
            S2,satellite,1,1,1
            Zürich,ground,0,0,2
            '=Miami,ground,0,0,1
            "Oslo, NO",site,0,0,0
            """;
    static final String VISIBILITY = """
            time_s,from,to,range_km,types
            0,S1,S2,1831.925,cross_b
            0,S1,Zürich,812.345,
            0,'=Miami,Zürich,0.000,
            30,S1,S2,1900.000,
            30,S2,"Oslo, NO",700.500,
            30,'=Miami,Zürich,0.000,
            """;
    static final String PLAN = """
            from,to,type,start_s,end_s
            S1,S2,cross_b,0,60
            S1,Zürich,down,0.125,30
            """;

    private Samples() {}

    /** The three tables, one after another. */
    static String written(Scenario scenario, Plan plan) throws IOException {
        StringWriter out = new StringWriter();
        NodeTable.write(scenario.network(), out);
        VisibilityTable.write(scenario, out);
        PlanTable.write(plan, scenario.network(), out);
        return out.toString();
    }
}
