package org.robotaxi.input.download;

import java.time.Duration;
import java.util.Locale;

/** Sizes and waits in words. */
final class Amounts {
    private Amounts() {}

    static String bytes(long count) {
        return count < 100_000 ? (count + 999) / 1000 + " kB" : String.format(Locale.ROOT, "%,.1f MB", count / 1e6);
    }

    static String seconds(Duration length) {
        return length.plusMillis(999).toSeconds() + " s";
    }
}
