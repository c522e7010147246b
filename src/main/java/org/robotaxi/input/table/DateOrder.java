package org.robotaxi.input.table;

/** How to read a date such as 01/02/2024. */
public enum DateOrder {
    /** As the table's other dates show, and refused if they do not. */
    DETECT,
    DAY_FIRST,
    MONTH_FIRST
}
