/** Turns a city's files into a {@link org.robotaxi.model.City}. Start at {@link org.robotaxi.input.CityReader}. */
@NullMarked
package org.robotaxi.input;

import org.jspecify.annotations.NullMarked;
