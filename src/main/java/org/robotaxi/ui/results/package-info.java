/** The right column: a design's figures, its certificate and the solve's progress. */
@NullMarked
package org.robotaxi.ui.results;

import org.jspecify.annotations.NullMarked;
