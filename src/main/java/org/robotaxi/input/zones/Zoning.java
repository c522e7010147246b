package org.robotaxi.input.zones;

import java.util.List;
import org.robotaxi.model.Zone;

/**
 * A city's zones, and what is known of those around it.
 *
 * @param unlisted the ids and names of the zones that their file has and {@code city.json} leaves out
 */
public record Zoning(List<Zone> zones, List<String> unlisted) {
    public static Zoning of(List<Zone> zones) {
        return new Zoning(zones, List.of());
    }
}
