package org.robotaxi.input.zones;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a zones file, where the file does not.
 *
 * @param idField the attribute that holds each zone's id; null to detect it
 * @param crs the coordinate system, such as "EPSG:27700"; null for the file's own
 */
public record ZoneOptions(
        @Nullable String idField, @Nullable String crs) {
    public static final ZoneOptions DETECT = new ZoneOptions(null, null);
}
