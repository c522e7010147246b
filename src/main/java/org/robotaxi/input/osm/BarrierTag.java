package org.robotaxi.input.osm;

import java.util.Set;

/** Tells whether a node stops a taxi. */
final class BarrierTag {
    private static final Set<String> SOLID = Set.of(("bollard block jersey_barrier planter chain rope log debris"
                    + " bus_trap sump_buster tank_trap cycle_barrier motorcycle_barrier stile turnstile"
                    + " full-height_turnstile kissing_gate wicket_gate fence wall guard_rail")
            .split(" ", -1));

    private BarrierTag() {}

    /** A barrier's access tags decide. Without any, bollards and the like block, and gates and toll booths do not. */
    static boolean blocks(Tags tags) {
        String barrier = tags.first("barrier");
        if (barrier.isEmpty() || barrier.equals("no")) {
            return false;
        }
        String access = AccessTag.stated(tags);
        if (!access.isEmpty()) {
            return !AccessTag.admits(access);
        }
        return SOLID.contains(barrier) || tags.first("locked").equals("yes");
    }
}
