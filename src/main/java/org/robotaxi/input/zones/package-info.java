/** Zones, land and study areas from GeoJSON and shapefiles, hexagon zones, and the nodes that serve zones. */
@NullMarked
package org.robotaxi.input.zones;

import org.jspecify.annotations.NullMarked;
