/** The window. */
@NullMarked
package org.robotaxi.ui;

import org.jspecify.annotations.NullMarked;
