package org.robotaxi.ui.session;

/** Where a solve stood after this many seconds, in dollars a day. */
public record ProgressPoint(double seconds, double profit, double bound) {}
