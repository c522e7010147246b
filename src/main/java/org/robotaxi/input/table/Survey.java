package org.robotaxi.input.table;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A look through a table for cells that show how a doubtful one is meant. A long table is read only until they do. */
interface Survey {
    void visit(Consumer<String> cell, BooleanSupplier settled);
}
