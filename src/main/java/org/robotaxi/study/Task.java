package org.robotaxi.study;

import org.jspecify.annotations.Nullable;

/**
 * A solve that a study needs.
 *
 * @param effort its time limit, as a multiple of an ordinary point's
 * @param basis the point that its problem is made from, if any
 * @param warm whether it may start from the solve before it
 */
record Task(PointKey key, double effort, @Nullable PointKey basis, boolean warm) {}
