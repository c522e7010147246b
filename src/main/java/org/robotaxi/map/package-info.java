/** Draws maps to any {@code Graphics2D}, for the screen and for exports alike. A city becomes projected GeoTools features ({@link org.robotaxi.map.CityFeatures}); a {@link org.robotaxi.map.MapScene} says what to show of them and a {@link org.robotaxi.map.Viewport} from where; {@link org.robotaxi.map.MapPainter} draws one class per layer, in GeoTools styles. Map coordinates are metres east and north of the city's middle. */
@NullMarked
package org.robotaxi.map;

import org.jspecify.annotations.NullMarked;
