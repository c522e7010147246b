package org.robotaxi.input.graph;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.robotaxi.model.DrivingSide;
import org.robotaxi.model.Network;
import org.robotaxi.model.Node;

/**
 * Where traffic keeps left. The outlines are drawn from general knowledge: closely between neighbouring cities, such as
 * Hong Kong and Shenzhen, and elsewhere up to some tens of kilometres from a land border.
 */
public final class LeftHandRegions {
    /** Each line is a name and its corners as longitude,latitude. Two corners make a box. */
    private static final String OUTLINES = """
            Britain and Ireland: -11,49.7 -2,50 1,50.7 1.55,51.1 2.2,52.5 0,61.2 -9,59.5 -11,55
            Channel Islands: -2.8,49.1 -1.95,49.8
            Malta: 14.1,35.7 14.7,36.15
            Cyprus: 32.1,34.4 34.7,35.8
            Japan: 122.7,23.9 132,23.9 143,24 146,43 145.4,43.6 145.4,44.4 142,45.7 140,45.6 138,40 133,36.7 \
            129.3,34.8 128.3,32.8 126,27 122.7,24.7
            Hong Kong: 113.82,22.14 114.45,22.14 114.45,22.56 114.23,22.55 114.16,22.56 114.11,22.53 114.08,22.525 \
            114.05,22.503 114,22.5 113.9,22.43 113.82,22.25
            Macau: 113.528,22.18 113.548,22.145 113.548,22.105 113.6,22.105 113.6,22.17 113.565,22.214 113.54,22.216 \
            113.532,22.21 113.535,22.198
            South Asia: 61.6,25 61.8,26.2 63.2,27.1 62.7,28.3 60.9,29.8 62.5,29.4 66.3,29.9 66.4,31 68,31.7 69.3,31.9 \
            70,33.3 69.9,34 71.1,34.1 71.6,35.2 71.3,36.1 72.6,36.9 75,37 77.8,35.5 79.4,33 78.8,31.3 81,30.2 82,30.3 \
            86,28 88.1,27.9 88.8,28.1 88.9,27.3 90,28.3 91.7,27.8 94.5,29.2 96.2,29.3 97.3,28.1 95.2,26.7 94.2,24 \
            93.4,24 93.1,22.2 92.6,21.9 92.6,21.3 92.2,21.2 92.35,20.6 88,19 82.5,5.5 74,-1 72,-1 71,12
            Andaman and Nicobar Islands: 92,6.5 94,13.8
            Thailand, Malaysia, Brunei, Singapore, Indonesia and Timor-Leste: 94.5,6 98.2,9.4 98.6,9.95 98.8,10.7 \
            99.6,11.8 99.1,13.7 98.2,15.1 98.9,16.3 98.53,16.6 98.52,16.8 97.4,18.5 97.9,19.6 99,19.8 99.5,20.3 \
            99.88,20.443 100.1,20.35 100.4,20.25 100.5,19.5 101.2,19.55 101,17.5 102.1,18.2 102.6,17.93 102.65,17.85 \
            102.75,17.9 103.3,18.4 104,18.3 104.79,17.42 104.74,16.55 105.6,15.7 105.5,14.5 105.1,14.25 103.2,14.35 \
            102.55,13.68 102.35,13.4 102.5,12.6 102.9,11.65 102.5,10 105,6 116.5,7.5 117.5,7.5 119.3,5.3 119.1,4.4 \
            126,5 127.5,5 135,1 141,-2.5 141,-9.5 124,-11.5 105,-9 95,2
            Australia and Papua New Guinea: 112,-45 160,-45 160,-12 168,-12 168,-5 155,-0.5 141,-0.5 141,-9.5 124,-11.5 112,-20
            Christmas and Cocos Islands: 96.5,-12.5 106,-10.2
            New Zealand: 165,-48 179.5,-33.5
            Chatham Islands: -177.2,-44.6 -175.8,-43.4
            Norfolk Island: 167.8,-29.2 168.1,-28.9
            Fiji and Tuvalu: 175.5,-20 180,-5
            Eastern Fiji: -180,-20 -178.3,-15.7
            Tonga, Niue and the Cook Islands: -176.3,-23 -157,-15.3
            Samoa: -173,-14.2 -171.2,-13.2
            Nauru and western Kiribati: 166.5,-3 177,3.5
            Kiritimati: -160.6,1.5 -157,5
            Southern and eastern Africa: 11.5,-17.3 14,-17.4 18.5,-17.4 19.8,-17.87 21,-17.95 23.4,-17.6 22,-16.2 \
            22,-13 24,-13 24,-10.9 25.4,-11.3 27.2,-11.7 27.8,-12.28 28.5,-12.6 29,-13.4 29.8,-13.4 29.8,-12.2 \
            28.5,-11.8 28.6,-9 28.9,-8.5 30.7,-8.2 29.5,-6 29.5,-4.5 30.1,-4.3 30.8,-3.3 30.45,-2.6 30.85,-2.3 \
            30.5,-1.05 29.95,-1.45 29.6,-1.38 29.7,0.1 30,0.8 31.3,2.1 30.75,2.45 30.85,3.5 33,3.85 34,4.2 35.9,4.6 \
            38.1,3.6 39.5,3.4 40.8,4.25 41.9,3.98 41,2.8 41,-0.9 41.6,-1.7 41.3,-15 36,-25 30,-35.5 17,-35.5
            Mauritius and Rodrigues: 57,-20.8 63.7,-19.4
            Seychelles: 55,-5 56.2,-3.6
            Saint Helena: -6,-16.2 -5.5,-15.8
            Falkland Islands: -61.6,-52.6 -57.5,-50.9
            Guyana and Suriname: -59.8,8.4 -60.7,7.5 -60.3,7.1 -61.15,6.7 -61.35,5.95 -60.7,5.2 -60,5.1 -60.1,4.5 \
            -59.55,3.9 -59.82,3.4 -59.95,2.7 -59.7,1.8 -58.8,1.2 -56.5,1.9 -54.5,2.3 -54,3.5 -54.45,4.4 -54.4,5 \
            -54.045,5.49 -53.98,5.8 -54,6.3 -57,6.8
            Trinidad and Tobago: -61.85,10 -60.4,11.45
            Grenada to Saint Lucia, and Barbados: -61.9,11.9 -59.3,14.2
            Dominica: -61.55,15.15 -61.2,15.7
            Montserrat, Antigua and Barbuda: -62.3,16.6 -61.6,17.8
            Saint Kitts and Nevis: -62.9,17.05 -62.5,17.44
            Anguilla: -63.2,18.15 -62.9,18.32
            Virgin Islands: -65.1,17.6 -64.2,18.8
            Jamaica: -78.5,17.6 -76.1,18.6
            Cayman Islands: -81.5,19.2 -79.6,19.8
            Bahamas, Turks and Caicos: -79.4,27.4 -79.4,24 -76,22.2 -73.8,20.8 -71,20.9 -71,22.2 -77,27.4
            Bermuda: -65,32.2 -64.6,32.45
            """;

    private static final List<Path2D> REGIONS =
            OUTLINES.lines().map(LeftHandRegions::outline).toList();

    private LeftHandRegions() {}

    /** At the median position of the nodes, which a few strays do not move. */
    public static DrivingSide sideAt(Network network) {
        return sideAt(median(network, Node::lon), median(network, Node::lat));
    }

    static DrivingSide sideAt(double lon, double lat) {
        return REGIONS.stream().anyMatch(region -> region.contains(lon, lat)) ? DrivingSide.LEFT : DrivingSide.RIGHT;
    }

    private static double median(Network network, ToDoubleFunction<Node> coordinate) {
        return network.nodes().stream().mapToDouble(coordinate).sorted().toArray()[network.nodeCount() / 2];
    }

    private static Path2D outline(String line) {
        double[] c = Arrays.stream(line.substring(line.indexOf(':') + 2).split("[ ,]+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] corners = c.length == 4 ? new double[] {c[0], c[1], c[2], c[1], c[2], c[3], c[0], c[3]} : c;
        Path2D outline = new Path2D.Double();
        outline.moveTo(corners[0], corners[1]);
        for (int i = 2; i < corners.length; i += 2) {
            outline.lineTo(corners[i], corners[i + 1]);
        }
        outline.closePath();
        return outline;
    }
}
