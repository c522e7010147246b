package org.robotaxi.input.table;

import java.util.List;

/**
 * The part of a table that a reader needs, so that a large file can be read without the rest.
 *
 * @param columns those that the table lacks are ignored
 * @param date the one of them whose time of day does not matter
 * @param merged whether many rows are alike in these columns, and should come as one with {@link Row#times}
 */
public record BulkQuery(List<Column> columns, Column date, boolean merged) {
    public BulkQuery {
        columns = columns.stream().filter(Column::isPresent).distinct().toList();
    }
}
