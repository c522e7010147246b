/**
 * Searches for routes. A {@link org.robotaxi.routing.Problem} holds a city and its parameters as flat arrays. {@link
 * org.robotaxi.routing.RouteSearch} finds good routes quickly, {@link org.robotaxi.routing.WalkSearch} proves how good
 * a route can be, and {@link org.robotaxi.routing.RouteEnumerator} lists them all where they are few.
 */
@NullMarked
package org.robotaxi.routing;

import org.jspecify.annotations.NullMarked;
