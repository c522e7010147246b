/** What is selected on the map, what there is to say about it, and the rules that a planner puts on links. */
@NullMarked
package org.robotaxi.ui.steer;

import org.jspecify.annotations.NullMarked;
