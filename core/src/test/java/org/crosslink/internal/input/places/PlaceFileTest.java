package org.crosslink.internal.input.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.crosslink.internal.geometry.Location;
import org.crosslink.internal.input.Damage;
import org.crosslink.internal.input.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceFileTest {
    private static final String TABLE =
            "name,lat,lon,altitude_m,population\nSão Paulo,-23.5,-46.75,760,12e6\nOslo,60,10.5,,\n";
    private static final String GEOJSON = """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "CRS84"}}, "features": [
              {"properties": {"NAME": "São Paulo", "population": 12e6, "owner": {"name": "Nobody"}},
               "geometry": {"coordinates": [-46.75, -23.5, 760], "type": "Point"}, "type": "Feature"},
              {"geometry": {"type": "Point", "bbox": [1, 2, 3, 4], "coordinates": [10.5, 60]}, "id": "Oslo", "properties": null}]}
            """;

    @TempDir
    Path folder;

    static List<String> files() {
        return List.of(
                TABLE,
                "Our sites\n\nLongitude (deg);Station;Latitude (deg);Height\n-46,75;São Paulo;-23,5;760\n10,5;Oslo;60;0\n",
                "site\tlat\tlng\talt (km)\nSão Paulo\t23°30'S\tW 46.75\t0.76\nOslo\t60°N\t10°30′00″E\t0\n",
                "id,name,lon,lat,elevation\n0,São Paulo,-46.75,-23.5,760\n1,Oslo,10.5,60,0\n",
                "0,São Paulo,-23.5,-46.75,760\n1,Oslo,60,10.5,0,3143000.1,582000.2,5500000.3\n",
                "0;\"São Paulo\";-23,5;-46,75;7.6E+02;\n;;;;\n1;Oslo;60;10,5;0;\n",
                "0,São Paulo,−23.5,−46.75,760\n1,Oslo,60,10.5,0\n",
                GEOJSON);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormGivesTheSamePlaces(String text) throws IOException {
        assertThat(read(text))
                .extracting(NamedPlace::name, NamedPlace::location)
                .containsExactly(
                        tuple("São Paulo", new Location(-23.5, -46.75, 0.76)),
                        tuple("Oslo", new Location(60, 10.5, 0)));
    }

    @Test
    void weightsAreReadOnRequest() throws IOException {
        assertThat(read(TABLE, "population")).extracting(NamedPlace::weight).containsExactly(12e6, Double.NaN);
        assertThat(read(GEOJSON, "population")).extracting(NamedPlace::weight).containsExactly(12e6, Double.NaN);
        assertThat(read(TABLE.replace("12e6", "many"))).hasSize(2);
    }

    @Test
    void aQuotedNameOfHypatiaMayHoldTheSeparator() throws IOException {
        assertThat(read("0,\"Washington, D.C.\",38.9,-77,20\n"))
                .extracting(NamedPlace::name, NamedPlace::location)
                .containsExactly(tuple("Washington, D.C.", new Location(38.9, -77, 0.02)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"coordinates\": [60, 10.5]",
                "\"geometry\": \"POINT\"",
                "\"owner\": {\"id\": 7}",
                "\"features\": []"
            })
    void propertiesDoNotPassForPartsOfTheFeature(String property) throws IOException {
        String geometry = "\"geometry\": {\"type\": \"Point\", \"coordinates\": [10.5, 60]}";
        String properties = "\"properties\": {\"id\": \"Oslo\", " + property + "}";
        assertThat(read("[{" + geometry + "," + properties + "}, {" + properties + "," + geometry + "}]"))
                .extracting(NamedPlace::name, NamedPlace::location)
                .hasSize(2)
                .containsOnly(tuple("Oslo", new Location(60, 10.5, 0)));
    }

    @Test
    void errorsNameThePlace() {
        assertRefused(TABLE.replace("60,", "160,"), ":3: the latitude of 'Oslo' is 160.0");
        assertRefused(TABLE.replace("60,10.5", "60E,10.5"), ":3: '60E' under 'lat' is not an angle to the N or S");
        assertRefused(
                GEOJSON.replace("\"Point\", \"bbox", "\"Polygon\", \"bbox"), ":4: the feature 'Oslo' is not a Point");
        assertRefused(GEOJSON.replace("\"id\": \"Oslo\",", ""), ":4: this place has no name");
        assertRefused(TABLE + "Total,36.5,-36.25", "looks like a row of sums");
        assertRefused("{}", "holds no place");
        assertRefused(
                "{\"id\": 1, \"geometry\": {\"type\": \"Point\", \"coordinates\": [10, null, 5]}}",
                "a coordinate is 'null'");
    }

    @ParameterizedTest
    @MethodSource("files")
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void damageGivesPlacesOrAClearError(String clean) throws IOException {
        Damage.check(
                clean,
                folder.resolve("places.txt"),
                file -> PlaceFile.read(file, List.of("population"), warning -> {}));
    }

    private void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private List<NamedPlace> read(String text, String... weights) throws IOException {
        return PlaceFile.read(
                Files.writeString(folder.resolve("places.txt"), text), List.of(weights), Assertions::fail);
    }
}
