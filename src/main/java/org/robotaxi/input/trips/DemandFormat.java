package org.robotaxi.input.trips;

import java.util.HashMap;
import java.util.Map;
import org.robotaxi.input.table.DateOrder;

/**
 * What the user has said about demand tables, where detection fails. It holds for every table of the city.
 *
 * @param columns the header's name for a field, or {@link #NONE}. Fields that are not listed are detected
 * @param keepStrayDates whether every date counts as a day, however few its rows
 */
public record DemandFormat(Map<DemandField, String> columns, DateOrder dateOrder, boolean keepStrayDates) {
    public static final DemandFormat DETECT = new DemandFormat(Map.of(), DateOrder.DETECT, false);
    /** In place of a column's name: the table has no such field. With no count, each row is one trip. */
    public static final String NONE = "none";

    public DemandFormat {
        columns = Map.copyOf(columns);
    }

    public DemandFormat with(DemandField field, String column) {
        Map<DemandField, String> more = new HashMap<>(columns);
        more.put(field, column);
        return new DemandFormat(more, dateOrder, keepStrayDates);
    }

    public DemandFormat with(DateOrder order) {
        return new DemandFormat(columns, order, keepStrayDates);
    }
}
