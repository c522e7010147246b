/** Saving and opening scenarios, the list of them, and the care of unsaved work. */
@NullMarked
package org.robotaxi.ui.scenario;

import org.jspecify.annotations.NullMarked;
