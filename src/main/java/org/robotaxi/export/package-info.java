/** Lays out report sheets and writes them as PNG, SVG, PDF or GeoTIFF, with no display. Anything that implements {@link org.robotaxi.export.Sheet} can be written by {@link org.robotaxi.export.SheetFile}. */
@NullMarked
package org.robotaxi.export;

import org.jspecify.annotations.NullMarked;
