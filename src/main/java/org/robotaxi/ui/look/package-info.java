/** Themes, number formats, window frames and small building blocks that the views share. */
@NullMarked
package org.robotaxi.ui.look;

import org.jspecify.annotations.NullMarked;
