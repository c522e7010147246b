/** OpenStreetMap extracts, read through Osmosis, with one small parser for each tag. */
@NullMarked
package org.robotaxi.input.osm;

import org.jspecify.annotations.NullMarked;
