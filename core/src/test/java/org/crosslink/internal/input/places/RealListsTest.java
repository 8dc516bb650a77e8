package org.crosslink.internal.input.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.text.InputException;
import org.crosslink.internal.input.text.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of places as operators, registers and map tools write them. */
class RealListsTest {
    private static final String KML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Network</name>
            <Folder><name>South</name>
            <Placemark id="a"><name><![CDATA[Río & Mar]]></name>
            <LookAt><longitude>1</longitude><latitude>2</latitude></LookAt>
            <ExtendedData><Data name="Population"><value>1200</value></Data></ExtendedData>
            <Point><coordinates>
              -70.25, -33.5, 750
            </coordinates></Point></Placemark>
            <Placemark><name>Fibre</name><LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark>
            </Folder>
            <Placemark><Point><coordinates>20,60</coordinates></Point><name>Bay</name></Placemark>
            </Document></kml>
            """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,name,latitude_degree,longitude_degree,elevation_m\n7,A,-33.51,-70.25,762",
                "Ground Station,Geodetic Latitude (decimal degrees),Geodetic Longitude (decimal degrees),Height above ellipsoid (ft)\nA,-33.51,-70.25,2500",
                "station_id,station_lat,station_lon,Elevation (m AMSL)\nA,-33.51,-70.25,762",
                "code,facility,Lat_WGS84,Lon_WGS84,alt_msl_km\nX1,A,-33.51,-70.25,0.762",
                "X,Y,label,h\n-70.25,-33.51,A,762",
                "name,Latitude (°S),Longitude (°W),alt\nA,33.51,70.25,762",
                "name,Latitude (+N/-S),Longitude (-W),alt\nA,-33.51,-70.25,762",
                "name,lat,N/S,lon,E/W,alt\nA,33.51,S,70.25,w,762",
                "name,lat_deg,lat_min,lat_sec,lat_dir,long_deg,long_min,alt\nA,33,30,36,S,-70,15,762",
                "name,lat_deg,lat_min,lat_max,lon_deg,alt\nA,-33.51,-34,-33,-70.25,762",
                "name,lat,lon,alt\nA,33-30-36S,070 15 00 W,762",
                "name,lat_rad,lon_rad,alt\nA,-0.584859832,-1.226093799,762",
                "name,lat,lon,alt\n,rad,rad,m\nA,-0.584859832,-1.226093799,762"
            })
    void everyHeadingGivesTheSamePlace(String table) throws IOException {
        NamedPlace place = read(table).get(0);

        assertThat(place.name()).isEqualTo("A");
        assertThat(new double[] {
                    place.location().latitudeDeg(),
                    place.location().longitudeDeg(),
                    place.location().altitudeKm()
                })
                .containsExactly(new double[] {-33.51, -70.25, 0.762}, within(1e-6));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSideOrUnitIsNeverGuessed() throws IOException {
        assertThatThrownBy(() -> read("name,lat,Longitude (W)\nA,1,-70")).hasMessageContaining("either side");
        assertThatThrownBy(() -> read("name,lat,NS,lon\nA,-1,N,70")).hasMessageContaining("is not the side of '-1'");
        assertThatThrownBy(() -> read("name,lat_gon,lon\nA,1,70"))
                .hasMessageContaining("convert its values to degrees");
        read("name,lat,lon,height_yd\nA,1,70,9");
        assertThat(warnings).singleElement().asString().contains("'height_yd' is not read");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4,Perth,-32,116,0\n5,Oslo,60,11,0\n6,Perth,56,-3,0",
                "ID,City,Lat,Lon\n4,Perth,-32,116\n5,Oslo,60,11\n6,Perth,56,-3"
            })
    void idsTellNamesakesApart(String list) throws IOException {
        assertThat(read(list)).extracting(NamedPlace::name).containsExactly("Perth (4)", "Oslo", "Perth (6)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void kmlGivesItsPoints(boolean zipped) throws IOException {
        Path file = Files.writeString(folder.resolve("places"), KML);
        if (zipped) {
            try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
                archive.putNextEntry(new ZipEntry("files/legend.kml"));
                archive.putNextEntry(new ZipEntry("doc.kml"));
                archive.write(KML.getBytes(StandardCharsets.UTF_8));
            }
        }

        assertThat(PlaceFile.read(file, List.of("population"), warnings::add))
                .containsExactly(
                        new NamedPlace("Río & Mar", new Location(-33.5, -70.25, 0.75), 1200, Place.of(file, 4)),
                        new NamedPlace("Bay", new Location(60, 20, 0), Double.NaN, Place.of(file, 12)));
        assertThat(warnings).singleElement().asString().contains("Passed over: 1");
    }

    @Test
    void kmlExpandsNoEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
        String kml = KML.replace("<kml ", "<!DOCTYPE kml [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><kml ")
                .replace("Bay", "&e;");

        assertThatThrownBy(() -> read(kml)).isInstanceOf(InputException.class).hasMessageContaining("DOCTYPE");
    }

    private List<NamedPlace> read(String text) throws IOException {
        return PlaceFile.read(Files.writeString(folder.resolve("places"), text), List.of(), warnings::add);
    }
}
