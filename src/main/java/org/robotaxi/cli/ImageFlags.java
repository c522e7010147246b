package org.robotaxi.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.robotaxi.export.ImageFormat;
import org.robotaxi.export.Sheet;
import org.robotaxi.export.SheetFile;
import picocli.CommandLine.Option;

/** The flags of the commands that draw a sheet. */
final class ImageFlags {
    @Option(names = "--width", paramLabel = "PX", description = "The image's width in pixels (default 2400).")
    private Integer width = SheetFile.DEFAULT_WIDTH;

    @Option(names = "--title", paramLabel = "TEXT", description = "The heading of the sheet.")
    private @Nullable String title;

    /** Refuses a bad name or width before anything is read. */
    void check(Path out) {
        ImageFormat.of(out);
        SheetFile.checkWidth(width);
    }

    String title(String otherwise) {
        return title == null ? otherwise : title;
    }

    void write(Sheet sheet, Path out) {
        SheetFile.write(sheet, out, width);
    }
}
