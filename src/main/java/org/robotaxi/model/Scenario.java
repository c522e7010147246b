package org.robotaxi.model;

/** A result under the name that a planner knows it by. */
public record Scenario(String name, Result result) {}
