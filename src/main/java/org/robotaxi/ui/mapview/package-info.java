/** The map on screen, painted off the UI thread. */
@NullMarked
package org.robotaxi.ui.mapview;

import org.jspecify.annotations.NullMarked;
