package org.robotaxi.input.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.robotaxi.input.CityReader;
import org.robotaxi.input.CitySource;
import org.robotaxi.input.zones.Clipping;
import org.robotaxi.input.zones.StudyArea;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.Link;
import org.robotaxi.model.LinkRule;
import org.robotaxi.model.Node;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Zone;

class StudyAreaTest {
    @TempDir
    Path folder;

    /** Zones round nodes 12, 22 and 32, and one across a river 550 m east of the grid. */
    @BeforeEach
    void writeCity() throws IOException {
        Extract.grid()
                .relation("type=restriction&restriction=no_left_turn", "from:w2122 via:n22 to:w2232")
                .relation("type=restriction&restriction=no_right_turn", "from:w2122 via:n22 to:w1222")
                .write(folder);
        Files.writeString(
                folder.resolve("zones.geojson"),
                "{\"features\":["
                        + String.join(
                                ",",
                                box("S", 0.005, 0.005, 0.035, 0.015),
                                box("M", 0.005, 0.015, 0.035, 0.025),
                                box("N", 0.005, 0.025, 0.035, 0.035),
                                box("Far", 0.045, 0.015, 0.05, 0.025))
                        + "]}");
        Files.writeString(folder.resolve("demand.csv"), "o_zone_id,d_zone_id,volume\nS,M,10\nM,N,5\nS,Far,3\n");
    }

    private static String box(String id, double west, double south, double east, double north) {
        return """
                {"properties":{"id":"%s"},"geometry":{"type":"Polygon",
                 "coordinates":[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s]]]}}
                """.formatted(id, west, south, east, north);
    }

    private static StudyArea drawn(double west, double south, double east, double north) {
        return StudyArea.of(new GeometryFactory().toGeometry(new Envelope(west, east, south, north)));
    }

    private City read(StudyArea area) {
        return CityReader.read(CitySource.of(folder).withClip(area));
    }

    @Test
    void aZoneAcrossARiverIsReported() {
        City city = read(null);
        assertThat(city.zones()).extracting(Zone::id).containsExactly("S", "M", "N");
        assertThat(city.report().warnings()).anyMatch(warning -> warning.contains("(Far) are far from any road"));
    }

    @Test
    void aPolygonKeepsTheStreetsZonesTripsAndBansInside() throws IOException {
        City city = read(StudyArea.of(Files.writeString(folder.resolve("area.json"), box("", 0, 0, 0.05, 0.024))));
        assertThat(city.network().nodes()).extracting(Node::id).containsExactly("12", "13", "21", "22", "23", "24");
        assertThat(Extract.bans(city.network())).containsExactly("21 22 12");
        assertThat(city.zones()).extracting(Zone::id).containsExactly("S", "M");
        assertThat(city.demand().meanDay()).containsExactly(new PairDemand(0, 3, 10));
    }

    @Test
    void theZonesCanBeTheArea() {
        City city = read(StudyArea.ZONES);
        assertThat(city.network().nodes())
                .extracting(Node::id)
                .containsExactly("12", "13", "21", "22", "23", "31", "32", "33");
        assertThat(city.demand().meanDay()).extracting(PairDemand::trips).containsExactly(10.0, 5.0);
    }

    @Test
    void anOpenCityIsClippedAlikeAndKeepsItsRules() {
        City whole = read(null);
        StudyArea north = drawn(0, 0.016, 0.05, 0.05);
        City part = Clipping.of(whole, north);
        assertThat(part.network()).isEqualTo(read(north).network());
        assertThat(part.demand()).isEqualTo(read(north).demand());
        List<String> ids = whole.network().links().stream().map(Link::id).toList();
        Map<Integer, LinkRule> rules =
                Map.of(ids.indexOf("w1213_12_13"), LinkRule.BUILT, ids.indexOf("w2223_22_23"), LinkRule.FORBIDDEN);
        assertThat(Clipping.rules(rules, whole.network(), part.network()).keySet())
                .extracting(link -> part.network().link(link).id())
                .containsExactly("w2223_22_23");
    }

    @Test
    void anAreaWithoutStreetsOrTripsIsRefused() {
        assertThatThrownBy(() -> read(drawn(1, 1, 2, 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("No two junctions");
        assertThatThrownBy(() -> read(drawn(0, 0, 0.05, 0.014))).hasMessageContaining("No trip");
    }
}
