/** The About box: version, credits and third-party notices. */
@NullMarked
package org.robotaxi.ui.about;

import org.jspecify.annotations.NullMarked;
