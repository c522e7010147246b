package org.robotaxi.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.robotaxi.SharedData;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.City;
import org.robotaxi.model.Link;
import org.robotaxi.model.LinkOverrides;
import org.robotaxi.model.Node;
import org.robotaxi.model.PairDemand;
import org.robotaxi.model.Polyline;
import org.robotaxi.model.RoadClass;

class OsmTest {
    /** A two-way street 1-5-2 with a bend at 5, a way 2-3 to vary, a way 3-1, and a road on its own. */
    private static final String EXTRACT = """
            <osm>
            <node id="1" lat="0" lon="0"/><node id="5" lat="0" lon="0.0005"/><node id="2" lat="0" lon="0.001"/>
            <node id="3" lat="0.001" lon="0"/><node id="8" lat="1" lon="1"/><node id="9" lat="1" lon="1.001"/>
            <way id="1"><nd ref="1"/><nd ref="5"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="name" v="A"/></way>
            <way id="2" %s><nd ref="2"/><nd ref="3"/><tag k="highway" v="residential"/>%s</way>
            <way id="3"><nd ref="3"/><nd ref="1"/><tag k="highway" v="tertiary"/></way>
            <way id="4"><nd ref="8"/><nd ref="9"/><tag k="highway" v="tertiary"/></way>
            </osm>
            """;

    @TempDir
    Path folder;

    private City read(String attribute, String tags) throws IOException {
        String xml = EXTRACT.formatted(attribute, tags.replaceAll("([^=&]+)=([^&]+)&?", "<tag k='$1' v='$2'/>"));
        return CityReader.read(CitySource.of(Files.writeString(folder.resolve("roads.osm"), xml)));
    }

    private static List<Link> secondWay(City city) {
        return city.network().links().stream()
                .filter(link -> link.id().startsWith("w2_"))
                .toList();
    }

    @Test
    void bendsAreContractedAndOnlyTheLargestPartIsKept() throws IOException {
        City city = read("", "");
        assertThat(city.network().nodes()).extracting(Node::id).containsExactly("1", "2", "3");
        assertThat(city.network().linkCount()).isEqualTo(6);
        assertThat(city.network().link(0))
                .isEqualTo(new Link(
                        "w1_1_2",
                        0,
                        1,
                        111.2,
                        "A",
                        RoadClass.PRIMARY,
                        1,
                        50,
                        Polyline.of(0, 0, 0.0005, 0, 0.001, 0),
                        LinkOverrides.NONE));
        assertThat(TinyCity.count(city, "links outside")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "oneway=no, w2_2_3 w2_3_2", "oneway=yes, w2_2_3", "oneway=-1, w2_3_2", "junction=roundabout, w2_2_3",
        "oneway=reversible, ''", "access=private, ''", "access=no&taxi=yes, w2_2_3 w2_3_2", "service=driveway, ''"
    })
    void tagsDecideTheDirections(String tags, String ids) throws IOException {
        assertThat(String.join(
                        " ", secondWay(read("", tags)).stream().map(Link::id).toList()))
                .isEqualTo(ids);
    }

    @ParameterizedTest
    @CsvSource({
        "maxspeed=25 mph&lanes=4, 40.2336, 2", "maxspeed=50;40&lanes=3&oneway=yes, 40, 3",
        "maxspeed=signals&lanes=3&lanes:backward=1, 30, 2", "maxspeed:forward=20&maxspeed=60&lanes=x, 20, 1"
    })
    void tagsGiveSpeedAndLanes(String tags, double kmh, double lanes) throws IOException {
        Link forward = secondWay(read("", tags)).get(0);
        assertThat(forward.speedKmh()).isCloseTo(kmh, within(1e-9));
        assertThat(forward.lanes()).isEqualTo(lanes);
    }

    @Test
    void aWayDeletedInAnEditorIsGone() throws IOException {
        assertThat(secondWay(read("action='delete'", ""))).isEmpty();
    }

    @Test
    void packingMakesNoDifference() throws IOException {
        Path packed = folder.resolve("city.osm.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(EXTRACT.formatted("", "").getBytes(StandardCharsets.UTF_8));
        }
        assertThat(CityReader.read(CitySource.of(packed)).network())
                .isEqualTo(read("", "").network());
    }

    @Test
    void utf16IsReadWhateverTheDeclarationSays() throws IOException {
        String xml = "<?xml version='1.0' encoding='UTF-8'?>" + EXTRACT.formatted("", "");
        Path wide = Files.writeString(folder.resolve("wide.osm"), xml, StandardCharsets.UTF_16);
        assertThat(CityReader.read(CitySource.of(wide)).network())
                .isEqualTo(read("", "").network());
    }

    @Test
    void brokenXmlIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read("<", ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("roads.osm, line 5");
    }

    @Test
    void xmlAndPbfOfOneExtractAgree() {
        assertThat(CityReader.read(CitySource.of(SharedData.path("data/osm/aguascalientes.osm.bz2")))
                        .network())
                .isEqualTo(CityReader.read(CitySource.of(SharedData.path("data/osm/aguascalientes.osm.pbf")))
                        .network());
    }

    @Test
    void aDownloadCutShortIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(SharedData.path("data/manhattan/roads.osm.pbf"));
        Path cut = Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, whole.length - 100));
        assertThatThrownBy(() -> CityReader.read(CitySource.of(cut))).hasMessageContaining("incomplete");
    }

    @Test
    void manhattanHasItsPublishedDemand() {
        City city = CityReader.read(CitySource.of(SharedData.path("data/manhattan")));
        List<PairDemand> pairs = city.demand().on(LocalDate.of(2019, 5, 15));
        assertThat(city.zones()).hasSize(63);
        assertThat(pairs).hasSize(3372);
        assertThat(pairs.stream().mapToDouble(PairDemand::trips).sum()).isEqualTo(204_776);
        assertThat(city.network().nodeCount()).isCloseTo(4519, within(50));
        assertThat(city.network().linkCount()).isCloseTo(9730, within(100));
    }
}
