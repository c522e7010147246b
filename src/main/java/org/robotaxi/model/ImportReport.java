package org.robotaxi.model;

import java.util.List;

/**
 * What reading a city kept, assumed and left out.
 *
 * @param warnings sentences about things that the user should look into
 */
public record ImportReport(List<Entry> entries, List<String> warnings) {
    public static final ImportReport EMPTY = new ImportReport(List.of(), List.of());

    public ImportReport {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    /** What became of some of the input. */
    public enum Fate {
        KEPT,
        ASSUMED,
        LEFT_OUT
    }

    /**
     * One count.
     *
     * @param topic the part of the input, such as "Roads"
     * @param what reads on from the count, as in "ways closed to cars"
     */
    public record Entry(String topic, Fate fate, long count, String what) {}
}
