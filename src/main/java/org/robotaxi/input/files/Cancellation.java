package org.robotaxi.input.files;

import java.util.concurrent.CancellationException;

/** Lets a long read be stopped by interrupting its thread. */
public final class Cancellation {
    private Cancellation() {}

    /** @throws CancellationException if the thread is interrupted, which it then stays */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Reading was cancelled.");
        }
    }
}
