package org.robotaxi.input.zones;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.robotaxi.input.files.ImportLog;
import org.robotaxi.input.files.Json;
import org.robotaxi.model.BadInputException;

/** Reads zone outlines from GeoJSON. Features that share an id become one zone. */
final class ZoneFile {
    private static final List<String> ID_FIELDS =
            List.of("zone_id", "LocationID", "location_id", "zoneid", "taz", "taz_id", "GEOID", "id");
    private static final List<String> NAME_FIELDS = List.of("name", "zone_name", "zone");

    private ZoneFile() {}

    static List<Outline> read(Path file, ImportLog log) {
        List<Json> features = GeoJson.features(file);
        if (features.isEmpty()) {
            throw new BadInputException(file + ": it has no features. Add a polygon for each zone.");
        }
        Function<Json, Json> idOf = idField(file, features);
        Map<String, List<Json>> byId = new LinkedHashMap<>();
        for (Json feature : features) {
            String id = idOf.apply(feature).textOr("").strip();
            if (id.isEmpty()) {
                log.leftOut(ZoneReader.TOPIC, 1, "features with no id");
            } else {
                byId.computeIfAbsent(id, key -> new ArrayList<>()).add(feature);
            }
        }
        GeoJson geoJson = new GeoJson();
        List<Outline> outlines = new ArrayList<>();
        byId.forEach((id, group) -> {
            log.assumed(ZoneReader.TOPIC, group.size() - 1, "features merged into another with the same id");
            List<Geometry> parts = group.stream()
                    .flatMap(feature -> geoJson.parts(feature).stream())
                    .distinct()
                    .toList();
            Json properties = group.get(0).get("properties");
            String name = NAME_FIELDS.stream()
                    .map(field -> properties.get(field).textOr(""))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            Geometry area = parts.isEmpty() ? null : geoJson.combine(parts);
            outlines.add(new Outline(
                    id, name, area, properties.get("snapped_node_id").textOr("")));
        });
        return outlines;
    }

    private static Function<Json, Json> idField(Path file, List<Json> features) {
        List<Function<Json, Json>> candidates = new ArrayList<>();
        ID_FIELDS.forEach(
                field -> candidates.add(feature -> feature.get("properties").get(field)));
        candidates.add(feature -> feature.get("id"));
        candidates.add(feature -> feature.get("properties").get("zone"));
        for (Function<Json, Json> candidate : candidates) {
            if (features.stream().anyMatch(feature -> !candidate.apply(feature).isAbsent())) {
                return candidate;
            }
        }
        throw new BadInputException(file + ": no property gives the zone id (found: "
                + ImportLog.examples(features.get(0).get("properties").names())
                + "). Name the one that the demand refers to zone_id.");
    }
}
