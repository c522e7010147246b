/** Connectivity and geometry of a network that is being read. */
@NullMarked
package org.robotaxi.input.graph;

import org.jspecify.annotations.NullMarked;
