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

    /** A column name without case, spaces or punctuation: "From Node ID" is {@code from_node_id}. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }
}
