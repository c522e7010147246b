package org.robotaxi.input.osm;

import org.robotaxi.model.RoadClass;

/** What a way offers in one direction. Where it changes along a street, one link ends and the next begins. */
record Carriageway(String name, RoadClass roadClass, double lanes, double speedKmh) {}
