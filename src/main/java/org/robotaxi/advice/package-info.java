/** What a planner should know about a question or its answer, worded once for the window and the command line. */
@NullMarked
package org.robotaxi.advice;

import org.jspecify.annotations.NullMarked;
