/** The window that previews a sheet and saves or copies it. */
@NullMarked
package org.robotaxi.ui.export;

import org.jspecify.annotations.NullMarked;
