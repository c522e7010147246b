/** Tables of trips between zones or nodes. */
@NullMarked
package org.robotaxi.input.trips;

import org.jspecify.annotations.NullMarked;
