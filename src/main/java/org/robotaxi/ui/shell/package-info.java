/** The frame: menus, Solve and Stop, the banner, the status line and dialogs. */
@NullMarked
package org.robotaxi.ui.shell;

import org.jspecify.annotations.NullMarked;
