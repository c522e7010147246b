/**
 * Finds designs and proves bounds on them. {@link org.robotaxi.solver.Solver} is the way in. This is the only package
 * that uses OR-Tools.
 */
@NullMarked
package org.robotaxi.solver;

import org.jspecify.annotations.NullMarked;
