package org.robotaxi.map;

/** Where a city's map coordinates start: the centre of its transverse Mercator projection of WGS 84, at true scale. */
public record MapOrigin(double lon, double lat) {
    public static MapOrigin of(CityFeatures features) {
        return Projection.originOf(features.city().network());
    }
}
