/** Opening a planner's own city: the form, dropped files, the questions that reading raises, and the import report. */
@NullMarked
package org.robotaxi.ui.open;

import org.jspecify.annotations.NullMarked;
