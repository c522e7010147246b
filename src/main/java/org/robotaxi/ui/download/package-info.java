/** The window that fetches the real Manhattan. */
@NullMarked
package org.robotaxi.ui.download;

import org.jspecify.annotations.NullMarked;
