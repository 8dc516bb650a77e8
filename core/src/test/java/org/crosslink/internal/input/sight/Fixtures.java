package org.crosslink.internal.input.sight;

import java.util.ArrayList;
import java.util.List;
import org.crosslink.internal.model.Network;
import org.crosslink.internal.model.Scenario;
import org.crosslink.internal.model.Sightlines;

/** The same three passes in each format, and helpers to read them. */
final class Fixtures {
    static final String NODES = """
            name,kind,cross,down
            S-2,satellite,2,1
            S-1,satellite,2,1
            Den ver,ground,0,2
            """;

    /** Two passes are parted by only 20 s, which step 3 straddles. */
    static final List<String> STEPS =
            List.of("1 S-1 Den ver", "2 S-1 Den ver", "4 S-1 Den ver", "4 S-2 Den ver", "5 S-2 Den ver");

    static final String AER_CSV = """

            "Den_ver to S-1"

            "Time (UTCG)","Azimuth (deg)","Elevation (deg)","Range (km)"
            1 Jul 2026 00:00:30.500,10.000,5.000,1595.000000
            1 Jul 2026 00:01:30.000,20.000,9.000,1000.000000
            1 Jul 2026 00:02:30.000,30.000,9.000,1200.000000
            1 Jul 2026 00:03:10.000,40.000,5.000,1600.000000

            "Time (UTCG)","Azimuth (deg)","Elevation (deg)","Range (km)"
            1 Jul 2026 00:03:30.000,10.000,5.000,1600.000000
            1 Jul 2026 00:04:30.000,10.000,6.000,1400.000000
            1 Jul 2026 00:05:00.000,10.000,5.000,1600.000000

            "Min Range",1 Jul 2026 00:01:30.000,20.000,9.000,1000.000000
            "Mean Range",,,,1399.286

            "Den_ver to S-2"

            "Time (UTCG)","Azimuth (deg)","Elevation (deg)","Range (km)"
            1 Jul 2026 00:04:00.000,10.000,5.000,900.000000
            1 Jul 2026 00:06:00.000,10.000,5.000,700.000000
            """;

    static final String AER_TEXT = """
                                                    3 Jan 2025 12:08:40
            Facility-Den_ver-To-Satellite-S-1, Satellite-S-2:  Inview Azimuth, Elevation, & Range

            Den_ver-To-S-1 - AER reported in the object's default AER frame
            ---------------------------------------------------------------
                                   Time (UTCG)      Azimuth (deg)    Range (m)
                         -----------------------    -------------    ---------
                         1 Jul 2026 00:00:30.500           10.000    1595000.0
                         1 Jul 2026 00:01:30.000           20.000    1000000.0
                         1 Jul 2026 00:02:30.000           30.000    1200000.0
                         1 Jul 2026 00:03:10.000           40.000    1600000.0

                         1 Jul 2026 00:03:30.000           10.000    1600000.0
                         1 Jul 2026 00:04:30.000           10.000    1400000.0
                         1 Jul 2026 00:05:00.000           10.000    1600000.0

            Section Statistics
            ------------------
            Min Range    1 Jul 2026 00:01:30.000           20.000    1000000.0
            Mean Range                                               1399286.0

            Den_ver-To-S-2
            --------------
                                   Time (UTCG)      Azimuth (deg)    Range (m)
                         1 Jul 2026 00:04:00.000           10.000     900000.0
                         1 Jul 2026 00:06:00.000           10.000     700000.0
            """;

    static final String GMAT_AER = """
            Target: Den_ver

            Pass Number    Observer    Time (UTCGregorian)         Range (km)
            -----------    --------    ------------------------    ----------
                      1    S-1         01 Jul 2026 00:00:30.500      1595.000
                      1    S-1         01 Jul 2026 00:01:30.000      1000.000
                      1    S-1         01 Jul 2026 00:02:30.000      1200.000
                      1    S-1         01 Jul 2026 00:03:10.000      1600.000
                      2    S-1         01 Jul 2026 00:03:30.000      1600.000
                      2    S-1         01 Jul 2026 00:04:30.000      1400.000
                      2    S-1         01 Jul 2026 00:05:00.000      1600.000

                      1    S-2         01 Jul 2026 00:04:00.000       900.000
                      1    S-2         01 Jul 2026 00:06:00.000       700.000
            """;

    static final String ACCESS_TEXT = """
                                                    3 Jan 2025 12:08:40
            For Teaching Use Only
            Facility-Den_ver-Antenna-Dish-To-Satellite-S-1,
             Satellite-S-2-Sensor-Eye:  Access Summary Report

            Dish-To-S-1
            -----------
                            Access       Start Time (UTCG)           Stop Time (UTCG)    Duration (sec)
                            ------    -----------------------    -----------------------    -------
                                 1    1 Jul 2026 00:00:30.500    1 Jul 2026 00:03:10.000    159.500
                                 2    1 Jul 2026 00:03:30.000    1 Jul 2026 00:05:00.000     90.000

            Dish-To-Eye
            -----------
                            Access       Start Time (UTCG)           Stop Time (UTCG)    Duration (sec)
                                 1    1 Jul 2026 00:04:00.000    1 Jul 2026 00:06:00.000    120.000

            Global Statistics
            -----------------
            Max Duration         1    1 Jul 2026 00:00:30.500    1 Jul 2026 00:03:10.000    159.500
            Total Duration                                                                  369.500
            """;

    static final String ACCESS_DATA = """
            "Start Time (UTCG)","Stop Time (UTCG)","To Object","From Object","To Parent","From Parent"
            1 Jul 2026 00:04:00.000,1 Jul 2026 00:06:00.000,"To Sensor Eye","From Facility Den_ver","S-2","No Parent"
            1 Jul 2026 00:03:30.000,1 Jul 2026 00:05:00.000,"To Satellite S-1","From Facility Den_ver","No Parent","No Parent"
            1 Jul 2026 00:00:30.500,1 Jul 2026 00:03:10.000,"To Satellite S-1","From Facility Den_ver","No Parent","No Parent"
            """;

    static final String DECK = """
            Place-Den_ver

            Name       Start Time (UTCG)           Stop Time (UTCG)
            ----    -----------------------    -----------------------
            S-1     1 Jul 2026 00:00:30.500    1 Jul 2026 00:03:10.000
            S-2     1 Jul 2026 00:04:00.000    1 Jul 2026 00:06:00.000
            S-1     1 Jul 2026 00:03:30.000    1 Jul 2026 00:05:00.000
            """;

    static final String GMAT_INTERVALS = """
            Target: Den_ver

            Observer: S-1
            Start Time (UTC)            Stop Time (UTC)               Duration (s)
            01 Jul 2026 00:00:30.500    01 Jul 2026 00:03:10.000      159.5
            01 Jul 2026 00:03:30.000    01 Jul 2026 00:05:00.000      90.0

            Number of events : 2

            Observer: S-2
            Start Time (UTC)            Stop Time (UTC)               Duration (s)
            01 Jul 2026 00:04:00.000    01 Jul 2026 00:06:00.000      120.0

            Number of events : 1
            """;

    static final String UNNAMED_ACCESS = """
            No Access Found

            "Access","Start Time (UTCG)","Stop Time (UTCG)","Duration (sec)"
            1,1 Jul 2026 00:00:30.500,1 Jul 2026 00:03:10.000,159.500
            2,1 Jul 2026 00:03:30.000,1 Jul 2026 00:05:00.000,90.000

            "Min Duration",2,1 Jul 2026 00:03:30.000,1 Jul 2026 00:05:00.000,90.000
            "Mean Duration",,,,124.750

            "Access","Start Time (UTCG)","Stop Time (UTCG)","Duration (sec)"
            1,1 Jul 2026 00:04:00.000,1 Jul 2026 00:06:00.000,120.000
            """;

    static final String MATRICES = """
            0,1831.925,0
            1831.925,0,812.5
            0,812.5,0

            0,0,700
            0,0,0
            700,0,0
            """;

    static final String NAMED_MATRICES = """
            # t = 0
            node,Den ver,S-1,S-2
            S-2,0,1831.925,0
            Den ver,0,812.5,0
            S-1,812.5,0,1831.925
            # t = 30
            node,Den ver,S-1,S-2
            Den ver,0,0,700
            S-1,0,0,0
            S-2,700,0,0
            """;

    static final String EXPORTED_MATRICES = """
            time_s,node,S-1,S-2,Den ver
            0,S-1,0,1831.925,812.500
            0,S-2,1831.925,0,0
            0,Den ver,812.500,0,0
            30,S-1,0,0,0
            30,S-2,0,0,700.000
            30,Den ver,0,700.000,0
            """;

    private Fixtures() {}

    /** Each line of sight as its step and ends, and with {@code ranges} its range too. */
    static List<String> listed(Scenario scenario, boolean ranges) {
        List<String> listed = new ArrayList<>();
        Network network = scenario.network();
        for (int step = 0; step < scenario.timeline().steps(); step++) {
            Sightlines lines = scenario.visibility().at(step);
            for (int i = 0; i < lines.size(); i++) {
                listed.add(step + " " + network.name(lines.from(i)) + " " + network.name(lines.to(i))
                        + (ranges ? " " + lines.rangeKm(i) : ""));
            }
        }
        return listed;
    }
}
