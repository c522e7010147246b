package org.robotaxi.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.robotaxi.model.City;
import org.robotaxi.model.Node;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Zone;

class SyntheticDemandTest {
    @TempDir
    Path folder;

    private CitySource grid(int side) throws IOException {
        return CitySource.of(GridExtract.write(folder.resolve("grid.osm"), side, ""));
    }

    private static double trips(City city) {
        return city.demand().meanDay().stream().mapToDouble(PairDemand::trips).sum();
    }

    private static Point point(Node node) {
        return new GeometryFactory().createPoint(new Coordinate(node.lon(), node.lat()));
    }

    @Test
    void hexagonsCoverTheStreetsAndHoldTheirNodes() throws IOException {
        City city = CityReader.read(grid(30));

        assertThat(city.zones()).hasSizeBetween(60, 100);
        assertThat(city.zones())
                .allMatch(zone -> zone.area().covers(point(city.network().node(zone.node()))));
        assertThat(city.network().nodes())
                .allMatch(node ->
                        city.zones().stream().anyMatch(zone -> zone.area().distance(point(node)) < 1e-6));
        assertThat(city.demand().meanDay()).hasSizeBetween(1000, 3000);
        assertThat(city.demand().synthetic()).isTrue();
        assertThat(city.report().warnings()).anyMatch(warning -> warning.contains("synthetic"));
        assertThat(CityReader.read(grid(30))).isEqualTo(city);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 12_345, 100_000_000})
    void theTripsAddUpToTheNumberAskedFor(int daily) throws IOException {
        assertThat(trips(CityReader.read(grid(12).withDailyTrips(daily)))).isEqualTo(daily);
    }

    @Test
    void theDefaultIsTwentyTripsAKilometre() throws IOException {
        // 30 streets of 29 blocks each way, and blocks of 222 m by 143 m: 318 km.
        assertThat(trips(CityReader.read(grid(30)))).isBetween(6300.0, 6400.0);
    }

    @Test
    void amenitiesDrawTrips() throws IOException {
        StringBuilder shops = new StringBuilder();
        for (int i = 0; i < 200; i++) {
            shops.append("<node id='" + (9000 + i) + "' lon='10.002' lat='50.002'><tag k='shop' v='books'/></node>");
        }
        City plain = CityReader.read(grid(10));
        City busy = CityReader.read(CitySource.of(GridExtract.write(folder.resolve("busy.osm"), 10, shops.toString())));

        assertThat(arrivalsAtTheShops(busy)).isGreaterThan(5 * arrivalsAtTheShops(plain));
    }

    private static double arrivalsAtTheShops(City city) {
        Zone zone = city.zones().stream()
                .filter(each -> each.area().covers(point(new Node("", 10.002, 50.002))))
                .findFirst()
                .orElseThrow();
        return city.demand().meanDay().stream()
                .filter(pair -> pair.destination() == zone.node())
                .mapToDouble(PairDemand::trips)
                .sum();
    }

    @Test
    void givenZonesAreUsedEvenWithoutIds() throws IOException {
        Path zones = Files.writeString(folder.resolve("halves.json"), GridExtract.halves("", ""));
        City city = CityReader.read(grid(6).withZones(zones).withDailyTrips(50));

        assertThat(city.zones()).extracting(Zone::id).containsExactly("1", "2");
        assertThat(city.demand().meanDay()).extracting(PairDemand::trips).containsExactly(25.0, 25.0);
    }

    @Test
    void tripsByCoordinatesGetHexagonsAndStayReal() throws IOException {
        Path table = Files.writeString(
                folder.resolve("rides.csv"), "start_lon,start_lat,end_lon,end_lat\n10.002,50.002,10.008,50.008\n");
        City city = CityReader.read(grid(6).withDemand(List.of(table)));

        assertThat(city.zones()).extracting(Zone::id).contains("H1");
        assertThat(trips(city)).isEqualTo(1);
        assertThat(city.synthetic()).isFalse();
    }

    @Test
    void dailyTripsReplaceAFoldersDemandButNotANamedTable() throws IOException {
        CitySource source = CitySource.of(TinyCity.write(folder)).withDailyTrips(10);
        City city = CityReader.read(source);

        assertThat(city.zones()).extracting(Zone::id).containsExactly("A", "C");
        assertThat(trips(city)).isEqualTo(10);
        assertThat(city.report().warnings()).anyMatch(warning -> warning.startsWith("demand.csv was not read"));
        assertThatThrownBy(() -> CityReader.read(source.withDemand(List.of(folder.resolve("demand.csv")))))
                .hasMessageContaining("one or the other");
        assertThatThrownBy(() -> CityReader.read(source.withDailyTrips(0))).hasMessageContaining("from 1 to");
    }
}
