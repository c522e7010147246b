/** What the window has open, and the background work that changes it. No controls. */
@NullMarked
package org.robotaxi.ui.session;

import org.jspecify.annotations.NullMarked;
