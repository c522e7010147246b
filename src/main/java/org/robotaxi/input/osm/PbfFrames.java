package org.robotaxi.input.osm;

import crosby.binary.Fileformat;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.model.BadInputException;

/**
 * Checks that a PBF file ends where a block does, and that its blocks keep to the sizes of the format. Osmosis takes a
 * download that was cut short for a smaller city, and sets aside whatever memory a block asks for.
 */
final class PbfFrames {
    private static final int LARGEST_HEADER_BYTES = 64 * 1024;
    private static final int LARGEST_BLOCK_BYTES = 32 * 1024 * 1024;

    private PbfFrames() {}

    /** @throws IOException if a block is incomplete */
    static void requireWhole(Path file) throws IOException {
        long fileBytes = Files.size(file);
        long unpackedBytes = 0;
        try (DataInputStream in = new DataInputStream(InputFile.open(file))) {
            while (!InputFile.peek(in, 1).isEmpty()) {
                Cancellation.check();
                byte[] header = read(in, in.readInt(), LARGEST_HEADER_BYTES);
                byte[] block = read(in, Fileformat.BlobHeader.parseFrom(header).getDatasize(), LARGEST_BLOCK_BYTES);
                Fileformat.Blob blob = Fileformat.Blob.parseFrom(block);
                if (!blob.hasRaw() && !blob.hasZlibData()) {
                    throw new BadInputException(file
                            + ": its blocks are not packed with zlib. Write it again, for example with osmium cat.");
                }
                if (blob.getRawSize() < 0 || blob.getRawSize() > LARGEST_BLOCK_BYTES) {
                    throw new IOException("a block unpacks to more than the format allows");
                }
                unpackedBytes += Math.max(block.length, blob.getRawSize());
                OsmLimits.requireUsualPacking(file, fileBytes, unpackedBytes);
            }
        }
    }

    private static byte[] read(DataInputStream in, int size, int largest) throws IOException {
        if (size <= 0 || size > largest) {
            throw new IOException("a block has no valid size");
        }
        byte[] bytes = new byte[size];
        in.readFully(bytes);
        return bytes;
    }
}
