package org.robotaxi.input.osm;

import crosby.binary.Fileformat;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.robotaxi.input.files.InputFile;

/** Checks that a PBF file ends where a block does. Osmosis takes a download that was cut short for a smaller city. */
final class PbfFrames {
    private static final int LARGEST_HEADER_BYTES = 64 * 1024;

    private PbfFrames() {}

    /** @throws IOException if a block is incomplete */
    static void requireWhole(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(InputFile.open(file))) {
            while (!InputFile.peek(in, 1).isEmpty()) {
                int size = in.readInt();
                if (size <= 0 || size > LARGEST_HEADER_BYTES) {
                    throw new IOException("a block has no valid header");
                }
                byte[] header = new byte[size];
                in.readFully(header);
                // The last byte is read, because some streams let a skip run past the end.
                in.skipNBytes(Fileformat.BlobHeader.parseFrom(header).getDatasize() - 1L);
                in.readByte();
            }
        }
    }
}
