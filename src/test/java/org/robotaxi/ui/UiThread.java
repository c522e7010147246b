package org.robotaxi.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.testfx.util.WaitForAsyncUtils;

/** How a test looks at a real window, which only the UI thread may read. */
public final class UiThread {
    private UiThread() {}

    public static <T> T onUi(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
    }

    /** The limit only ends a test that hangs; it is no claim about speed. */
    public static void await(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(3, TimeUnit.MINUTES, () -> {
            Thread.sleep(30);
            return onUi(condition);
        });
    }
}
