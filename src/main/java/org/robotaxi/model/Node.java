package org.robotaxi.model;

/** A junction or dead end, with the id it had in the input. */
public record Node(String id, double lon, double lat) {}
