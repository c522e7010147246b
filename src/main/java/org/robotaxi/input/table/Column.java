package org.robotaxi.input.table;

/**
 * A column of a {@link Table}, which the table may lack. Every cell of a column that it lacks is empty.
 *
 * @param name as the header spells it
 * @param index negative if the table lacks it
 */
public record Column(String name, int index) {
    public boolean isPresent() {
        return index >= 0;
    }
}
