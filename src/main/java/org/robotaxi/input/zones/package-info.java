/** GeoJSON outlines of zones and land, and the nodes that zones are snapped to. */
@NullMarked
package org.robotaxi.input.zones;

import org.jspecify.annotations.NullMarked;
