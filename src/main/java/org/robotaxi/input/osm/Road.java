package org.robotaxi.input.osm;

import org.jspecify.annotations.Nullable;

/**
 * A way that a taxi may drive.
 *
 * @param nodeIds OSM ids, in the way's order
 * @param forward null if it may not be driven in that order
 * @param backward null if it may not be driven against it
 */
record Road(
        long id,
        long[] nodeIds,
        @Nullable Carriageway forward,
        @Nullable Carriageway backward) {}
