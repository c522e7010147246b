package org.robotaxi.input.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.ImportLog;

/** Turns restrictions into sequences of arcs that may not be driven in a row. */
final class TurnBans {
    static final String TOPIC = "Turn restrictions";

    private final Segments segments;
    private final RoadPoints points;
    private final List<List<Integer>> bans = new ArrayList<>();

    private TurnBans(Segments segments, RoadPoints points) {
        this.segments = segments;
        this.points = points;
    }

    static List<List<Integer>> of(
            Collection<Restriction> restrictions, Segments segments, RoadPoints points, ImportLog log) {
        TurnBans turns = new TurnBans(segments, points);
        for (Restriction restriction : restrictions) {
            Cancellation.check();
            turns.add(restriction, log);
        }
        return turns.bans;
    }

    private void add(Restriction restriction, ImportLog log) {
        RestrictionTag tag = restriction.tag();
        if (tag == null) {
            log.leftOut(TOPIC, 1, "restrictions that do not bind taxis");
            return;
        }
        if (!restriction.isWellFormed()) {
            log.leftOut(TOPIC, 1, "restrictions that lack a from, via or to member");
            return;
        }
        List<List<Integer>> drives = new ArrayList<>();
        for (long from : restriction.from()) {
            for (long to : restriction.to()) {
                drives.addAll(meant(drives(from, restriction, to), tag));
            }
        }
        if (drives.isEmpty()) {
            log.leftOut(TOPIC, 1, "restrictions whose ways are missing, closed to taxis or do not join");
            return;
        }
        log.kept(TOPIC, 1, restriction.viaWays().isEmpty() ? "restrictions via a node" : "restrictions via ways");
        log.assumed(TOPIC, tag.partTime() ? 1 : 0, "restrictions for some hours, obeyed all day");
        bans.addAll(tag.only() ? departuresFrom(drives) : drives);
    }

    /** Every way to drive from one way to the other through the via members. */
    private List<List<Integer>> drives(long from, Restriction restriction, long to) {
        List<List<Integer>> drives = new ArrayList<>();
        for (int entry : segments.drivableArcs(from)) {
            List<Integer> drive = new ArrayList<>(List.of(entry));
            boolean through = restriction.viaWays().isEmpty()
                    ? points.id(segments.head(entry)) == restriction.viaNodes().get(0)
                    : extend(drive, restriction.viaWays());
            if (through) {
                for (int exit : segments.drivableArcsFrom(end(drive))) {
                    if (segments.wayId(exit) == to) {
                        drives.add(with(drive, exit));
                    }
                }
            }
        }
        return drives;
    }

    /** Drives each via way from end to end, in whatever order they join up. False if they do not. */
    private boolean extend(List<Integer> drive, List<Long> viaWays) {
        List<Long> remaining = new ArrayList<>(viaWays);
        for (int i = 0; i < remaining.size(); i++) {
            List<Integer> arcs = segments.traverse(remaining.get(i), end(drive));
            if (!arcs.isEmpty()) {
                drive.addAll(arcs);
                remaining.remove(i);
                i = -1;
            }
        }
        return remaining.isEmpty();
    }

    /** A way that was not split at the junction gives several drives. The turn's name then tells which is meant. */
    private List<List<Integer>> meant(List<List<Integer>> drives, RestrictionTag tag) {
        return drives.size() <= 1
                ? drives
                : drives.stream().filter(drive -> tag.fits(turnDegrees(drive))).toList();
    }

    private double turnDegrees(List<Integer> drive) {
        return Math.IEEEremainder(heading(drive.get(drive.size() - 1)) - heading(drive.get(0)), 360);
    }

    private double heading(int arc) {
        int tail = segments.tail(arc);
        int head = segments.head(arc);
        double east = (points.lon(head) - points.lon(tail)) * Math.cos(Math.toRadians(points.lat(tail)));
        return Math.toDegrees(Math.atan2(points.lat(head) - points.lat(tail), east));
    }

    /** Every way to start on one of these drives and leave it before its end. */
    private List<List<Integer>> departuresFrom(List<List<Integer>> drives) {
        Set<List<Integer>> allowed = new LinkedHashSet<>();
        List<List<Integer>> departures = new ArrayList<>();
        for (List<Integer> drive : drives) {
            for (int length = 1; length < drive.size(); length++) {
                List<Integer> start = drive.subList(0, length);
                allowed.add(drive.subList(0, length + 1));
                segments.drivableArcsFrom(end(start)).forEach(arc -> departures.add(with(start, arc)));
            }
        }
        departures.removeIf(allowed::contains);
        return departures;
    }

    private int end(List<Integer> drive) {
        return segments.head(drive.get(drive.size() - 1));
    }

    private static List<Integer> with(List<Integer> drive, int arc) {
        List<Integer> longer = new ArrayList<>(drive);
        longer.add(arc);
        return longer;
    }
}
