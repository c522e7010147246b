/**
 * The window. This package starts JavaFX and wires the parts together. {@code session} holds what is open and runs the
 * background work; {@code controls}, {@code mapview} and {@code results} are the three columns, each a view with its
 * view model, which know the session but not each other; {@code shell} is the frame around them; {@code look} is what
 * all views share. View models need no window. Everything here runs on the UI thread unless it says otherwise.
 */
@NullMarked
package org.robotaxi.ui;

import org.jspecify.annotations.NullMarked;
