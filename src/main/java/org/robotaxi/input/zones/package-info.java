/** Outlines of zones and land from GeoJSON and shapefiles, hexagon zones, and the nodes that zones are snapped to. */
@NullMarked
package org.robotaxi.input.zones;

import org.jspecify.annotations.NullMarked;
