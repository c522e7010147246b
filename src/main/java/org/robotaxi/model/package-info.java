/**
 * Immutable values that every other package shares: a {@link org.robotaxi.model.City} as read from files, the {@link
 * org.robotaxi.model.Parameters} that a planner sets, and the {@link org.robotaxi.model.Design} that answers them.
 * Nodes and links refer to each other by their index in the {@link org.robotaxi.model.Network}; positions are WGS 84.
 */
@NullMarked
package org.robotaxi.model;

import org.jspecify.annotations.NullMarked;
