/** Sets scenarios against each other: which links are the same, how their designs differ, and a table of both. */
@NullMarked
package org.robotaxi.compare;

import org.jspecify.annotations.NullMarked;
