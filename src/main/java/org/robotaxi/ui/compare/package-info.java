/** The window that sets saved scenarios side by side. */
@NullMarked
package org.robotaxi.ui.compare;

import org.jspecify.annotations.NullMarked;
