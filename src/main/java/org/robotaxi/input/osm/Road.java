package org.robotaxi.input.osm;

/**
 * A way with a {@code highway} tag.
 *
 * @param nodeIds OSM ids, in the way's order; none if a taxi may not drive it
 */
record Road(long id, int version, long[] nodeIds, RoadTags tags) {
    boolean isDrivable() {
        return tags.refusal().isEmpty();
    }
}
