/** The window that asks which column of a demand table holds what. */
@NullMarked
package org.robotaxi.ui.columns;

import org.jspecify.annotations.NullMarked;
