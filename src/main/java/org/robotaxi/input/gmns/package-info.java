/** Networks given as tables of the General Modeling Network Specification. */
@NullMarked
package org.robotaxi.input.gmns;

import org.jspecify.annotations.NullMarked;
