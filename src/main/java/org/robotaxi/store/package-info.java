/** Writes cities and results to disk and reads results back. Start at {@link org.robotaxi.store.ResultFolder}. */
@NullMarked
package org.robotaxi.store;

import org.jspecify.annotations.NullMarked;
