package org.robotaxi.model;

/** A planner's decision about a link, which the solver may not change. */
public enum LinkRule {
    /** Never instrumented. It still counts towards the fastest routes that detours are measured against. */
    FORBIDDEN,
    /** Instrumented, and paid from the budget. */
    REQUIRED,
    /** Instrumented already, at no cost. */
    BUILT
}
