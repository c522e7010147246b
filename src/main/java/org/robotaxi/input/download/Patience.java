package org.robotaxi.input.download;

import java.time.Duration;

/**
 * How long to wait for a server, and how often to ask it.
 *
 * @param silence the longest wait for a connection, a reply or the next bytes
 * @param retries further attempts at each file after the first
 * @param firstPause the wait before the first retry, which then doubles
 */
public record Patience(Duration silence, int retries, Duration firstPause) {
    public static final Patience USUAL = new Patience(Duration.ofSeconds(60), 4, Duration.ofSeconds(5));

    /** A server that asks for a longer wait is not waited for. */
    static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    /** Overpass says nothing while it queues and runs a query, so it gets 240 s where others get 60. */
    Duration querySilence() {
        return silence.multipliedBy(4);
    }

    Duration pauseAfter(int failures, boolean rateLimited) {
        Duration pause = firstPause.multipliedBy((rateLimited ? 6L : 1L) << Math.min(failures - 1, 16));
        return pause.compareTo(LONGEST_PAUSE) > 0 ? LONGEST_PAUSE : pause;
    }
}
