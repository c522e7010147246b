/** What every reader shares: decoding text and JSON, the import log, and cancellation. */
@NullMarked
package org.robotaxi.input.files;

import org.jspecify.annotations.NullMarked;
