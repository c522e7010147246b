package org.robotaxi.model;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * Everything read from a city's files.
 *
 * @param land polygons to draw under the streets, with x as longitude; may be empty. Never modified
 * @param syntheticRoads whether the streets were generated rather than surveyed
 */
public record City(
        String name,
        Network network,
        List<Zone> zones,
        Demand demand,
        List<Geometry> land,
        DrivingSide drivingSide,
        boolean syntheticRoads,
        ImportReport report) {
    public City {
        zones = List.copyOf(zones);
        land = List.copyOf(land);
    }

    /** Whether any of it is generated, and must be labelled so wherever it is shown. */
    public boolean synthetic() {
        return syntheticRoads || demand.synthetic();
    }

    @Override
    public String toString() {
        return name;
    }
}
