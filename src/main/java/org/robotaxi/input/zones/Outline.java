package org.robotaxi.input.zones;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A zone as its file gives it, before it has a node.
 *
 * @param nodeId the node that the file assigns it, or empty
 */
record Outline(String id, String name, @Nullable Geometry area, String nodeId) {}
