/** The commands that clip the open city to a study area. */
@NullMarked
package org.robotaxi.ui.area;

import org.jspecify.annotations.NullMarked;
