package org.robotaxi.input.zones;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The bytes of a synthetic shapefile: equal squares in a row, each with an ID and a NAME. */
public final class Squares {
    private static final int POLYGON = 5;
    private static final int CONTENT_BYTES = 128;
    private static final int FIELD_BYTES = 20;

    private Squares() {}

    /** The first square is centred on x, y. */
    public static byte[] shp(int count, double x, double y, double side) {
        ByteBuffer bytes = ByteBuffer.allocate(100 + count * (8 + CONTENT_BYTES));
        bytes.putInt(0, 9994).putInt(24, bytes.capacity() / 2);
        bytes.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, POLYGON)
                .position(100);
        for (int i = 0; i < count; i++) {
            double west = x + (i - 0.5) * side;
            double south = y - side / 2;
            bytes.order(ByteOrder.BIG_ENDIAN).putInt(i + 1).putInt(CONTENT_BYTES / 2);
            bytes.order(ByteOrder.LITTLE_ENDIAN).putInt(POLYGON);
            bytes.putDouble(west).putDouble(south).putDouble(west + side).putDouble(south + side);
            bytes.putInt(1).putInt(5).putInt(0);
            for (int[] corner : new int[][] {{0, 0}, {0, 1}, {1, 1}, {1, 0}, {0, 0}}) {
                bytes.putDouble(west + corner[0] * side).putDouble(south + corner[1] * side);
            }
        }
        return bytes.array();
    }

    /** Each row is "id,name", after an asterisk if it is deleted. */
    public static byte[] dbf(Charset charset, String... rows) {
        ByteBuffer bytes =
                ByteBuffer.allocate(97 + rows.length * (1 + 2 * FIELD_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(new byte[] {3, 120, 1, 1}).putInt(rows.length).putShort((short) 97);
        bytes.putShort((short) (1 + 2 * FIELD_BYTES));
        bytes.put(32, "ID".getBytes(StandardCharsets.US_ASCII))
                .put(43, (byte) 'N')
                .put(48, (byte) FIELD_BYTES);
        bytes.put(49, (byte) 3);
        bytes.put(64, "NAME".getBytes(StandardCharsets.US_ASCII))
                .put(75, (byte) 'C')
                .put(80, (byte) FIELD_BYTES);
        bytes.position(96).put((byte) 13);
        for (String row : rows) {
            bytes.put((byte) (row.startsWith("*") ? '*' : ' '));
            for (String cell : row.replace("*", "").split(",")) {
                bytes.put(Arrays.copyOf((cell + " ".repeat(FIELD_BYTES)).getBytes(charset), FIELD_BYTES));
            }
        }
        return bytes.array();
    }
}
