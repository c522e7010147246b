package org.robotaxi.model;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * An area whose trips all start and end at one node.
 *
 * @param name the zone's name, or empty
 * @param area its outline, with x as longitude; absent when a node table names the zone. Never modified
 * @param node index of the node it is snapped to
 */
public record Zone(String id, String name, @Nullable Geometry area, int node) {}
