package org.robotaxi.input.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.robotaxi.SharedData;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.model.BadInputException;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.Link;
import org.robotaxi.model.Network;

class ExtractsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Path file, String why) {
        assertThatThrownBy(() -> OsmReader.read(file, true, new ImportLog()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(why);
    }

    @Test
    void orderAndRepeatsMakeNoDifference() throws IOException {
        Extract grid = Extract.grid()
                .node(-5, 0.025, 0.025, "")
                .way(-7, "highway=primary", 22, -5, 33)
                .relation("type=restriction&restriction=only_left_turn", "from:w2122 via:n22 to:w-7");
        Network clean = grid.read(folder).network();
        assertThat(clean.links()).extracting(Link::id).contains("w-7_22_33");
        grid.elements.addAll(grid.elements.stream().toList());
        for (int seed = 0; seed < 5; seed++) {
            Collections.shuffle(grid.elements, new Random(seed));
            assertThat(grid.read(folder).network()).isEqualTo(clean);
        }
        assertThat(grid.count("repeats")).isEqualTo(26);
    }

    @Test
    void theLatestVersionOfAWayCounts() throws IOException {
        String way = "<way id='7' version='%d'><nd ref='22'/><nd ref='33'/><tag k='highway' v='%s'/></way>";
        Extract grid = Extract.grid().add(way.formatted(1, "primary")).add(way.formatted(2, "pedestrian"));
        Network plain = Extract.grid().read(folder).network();
        assertThat(grid.read(folder).network()).isEqualTo(plain);
        Collections.reverse(grid.elements);
        assertThat(grid.read(folder).network()).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <!-- no node 5 --> | missing from the extract
            <node id='5' lon='0.025' lat='0.025' action='delete'/> | marked as deleted
            <node id='5' lon='0.025' lat='0.025'><tag k='barrier' v='bollard'/></node><node id='5' lon='0.025' lat='0.025'/> | bollard
            """)
    void aGapIsNeverBridged(String node, String counted) throws IOException {
        Extract grid = Extract.grid().add(node).node(6, 0.022, 0.022, "").way(7, "highway=primary", 22, 6, 5, 33);
        assertThat(grid.read(folder).network().links())
                .extracting(Link::id)
                .filteredOn(id -> id.startsWith("w7_"))
                .containsExactly("w7_22_6", "w7_6_22");
        assertThat(grid.count(counted)).isEqualTo(1);
    }

    @Test
    void tagsAndRoundaboutsOverruleThePosition() throws IOException {
        Extract tagged = Extract.grid();
        assertThat(tagged.read(folder).drivingSide()).isEqualTo(DrivingSide.RIGHT);
        tagged.way(7, "highway=service&driving_side=left", 22, 33);
        assertThat(tagged.read(folder).drivingSide()).isEqualTo(DrivingSide.RIGHT);
        tagged.elements.replaceAll(way -> way.replace("</way>", "<tag k='driving_side' v='left'/></way>"));
        assertThat(tagged.read(folder).drivingSide()).isEqualTo(DrivingSide.LEFT);

        Extract clockwise = Extract.grid();
        for (int corner : new int[] {11, 13, 22, 31, 33}) {
            clockwise.way(corner, "highway=primary&junction=roundabout", corner, corner + 10, corner + 11, corner);
        }
        assertThat(clockwise.read(folder).drivingSide()).isEqualTo(DrivingSide.LEFT);
    }

    @Test
    void theSeaLiesRightOfTheCoastAndALakeKeepsItsIsland() throws IOException {
        Extract grid = Extract.grid()
                .node(1, 0.05, 0, "")
                .node(2, 0.05, 0.05, "")
                .way(1, "natural=coastline", 1, 2)
                .way(2, "", 11, 13, 33)
                .way(3, "", 33, 31, 11)
                .node(3, 0.015, 0.015, "")
                .node(4, 0.019, 0.015, "")
                .node(5, 0.015, 0.019, "")
                .way(4, "", 3, 4, 5, 3)
                .relation("type=multipolygon&natural=water", "outer:w2 outer:w3 inner:w4");
        Geometry land = grid.read(folder).land().get(0);
        assertThat(isOn(land, 0.045, 0.025)).isTrue();
        assertThat(isOn(land, 0.055, 0.025)).isFalse();
        assertThat(isOn(land, 0.025, 0.025)).isFalse();
        assertThat(isOn(land, 0.016, 0.016)).isTrue();
        assertThat(Extract.grid().read(folder).land()).isEmpty();
    }

    @Test
    void anEstuaryEndsWhereItsBanksDo() throws IOException {
        Extract grid = Extract.grid()
                .node(1, 0, 0, "")
                .node(2, 0.024, 0, "")
                .node(3, 0.024, 0.045, "")
                .node(4, 0.026, 0.045, "")
                .node(5, 0.026, 0, "")
                .node(6, 0.05, 0, "")
                .way(1, "natural=coastline", 1, 2, 3)
                .way(2, "natural=coastline", 4, 5, 6);
        Geometry land = grid.read(folder).land().get(0);
        assertThat(isOn(land, 0.025, 0.04)).isFalse();
        assertThat(isOn(land, 0.025, 0.05)).isTrue();
    }

    private static boolean isOn(Geometry land, double lon, double lat) {
        return land.contains(land.getFactory().createPoint(new Coordinate(lon, lat)));
    }

    @Test
    void anEntityCannotReadAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "other");
        String xml = "<!DOCTYPE osm [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><osm>&e;</osm>";
        assertRefused(Files.writeString(folder.resolve("entity.osm"), xml), "it has a DOCTYPE");
    }

    @Test
    void aReplyThatOverpassBrokeOffIsRefused() throws IOException {
        assertRefused(
                Extract.grid()
                        .add("<remark> runtime error: Query timed out </remark>")
                        .write(folder),
                "Query timed out");
    }

    @Test
    void aFileThatUnpacksWithoutEndIsRefused() throws IOException {
        Path packed = folder.resolve("blanks.osm.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write("<osm>".getBytes(StandardCharsets.UTF_8));
            byte[] block = (" ".repeat(1_000_000) + "<node id='1' lon='0' lat='0'/>").getBytes(StandardCharsets.UTF_8);
            for (int i = 0; i < 45; i++) {
                out.write(block);
            }
        }
        assertRefused(packed, "it unpacks to over");
    }

    @Test
    void aCountrysExtractIsRefusedByItsSize() throws IOException {
        Path huge = Files.writeString(folder.resolve("country.osm.pbf"), "\0\0\0\r\n\tOSMHeader");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(2_100_000_000L);
        }
        assertRefused(huge, "the limit is 2,000 MB");
    }

    @ParameterizedTest
    @CsvSource({"newport-wales.osm.pbf, LEFT", "campo-grande.osm.gz, RIGHT", "portland.osm.pbf, RIGHT"})
    void realExtractsKnowTheirSide(String name, DrivingSide side) {
        assertThat(OsmReader.read(SharedData.path("data/osm/" + name), false, new ImportLog())
                        .drivingSide())
                .isEqualTo(side);
    }
}
