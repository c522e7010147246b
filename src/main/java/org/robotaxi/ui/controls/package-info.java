/** The left column: the day, and a slider for each limit. */
@NullMarked
package org.robotaxi.ui.controls;

import org.jspecify.annotations.NullMarked;
