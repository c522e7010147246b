/** The Study menu and the window in which a study runs. */
@NullMarked
package org.robotaxi.ui.study;

import org.jspecify.annotations.NullMarked;
