package org.robotaxi.ui.session;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands values to a consumer on an executor, skipping any that a newer one overtakes while it waits. Thread-safe. */
public final class Latest<T> {
    private final AtomicReference<@Nullable T> waiting = new AtomicReference<>();
    private final Executor executor;
    private final Consumer<T> consumer;

    public Latest(Executor executor, Consumer<T> consumer) {
        this.executor = executor;
        this.consumer = consumer;
    }

    /** Never blocks. */
    public void offer(T value) {
        if (waiting.getAndSet(value) == null) {
            executor.execute(() -> consumer.accept(Objects.requireNonNull(waiting.getAndSet(null))));
        }
    }
}
