/** Text, Excel and Parquet tables as people save them, with the spellings of their numbers, dates and ids. */
@NullMarked
package org.robotaxi.input.table;

import org.jspecify.annotations.NullMarked;
