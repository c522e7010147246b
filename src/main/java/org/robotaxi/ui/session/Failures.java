package org.robotaxi.ui.session;

import org.robotaxi.model.BadInputException;

/** Puts a failure into a planner's words. */
public final class Failures {
    private Failures() {}

    /** @param headline what could not be done */
    public static void report(Dialogs dialogs, String headline, Throwable failure) {
        if (failure instanceof BadInputException) {
            dialogs.showError(headline, String.valueOf(failure.getMessage()), null);
        } else if (failure instanceof OutOfMemoryError) {
            dialogs.showError(
                    headline,
                    "There is not enough memory. Try a smaller area or a smaller detour, or start Robotaxi Planner "
                            + "with more memory, as in ROBOTAXI_JAVA_OPTS=-Xmx8g.",
                    null);
        } else {
            dialogs.showError(
                    headline,
                    "This is a fault in Robotaxi Planner, and your files are unchanged. "
                            + "If it happens again, please report it with the details below.",
                    failure);
        }
    }
}
