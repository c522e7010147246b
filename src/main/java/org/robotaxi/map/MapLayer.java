package org.robotaxi.map;

/** What a map can show, from the bottom up. */
public enum MapLayer {
    LAND,
    /** Where traffic gathers, smoothed over a few blocks. */
    HEATMAP,
    STREETS,
    /** Instrumented links, coloured and sized by flow. */
    FLOW
}
