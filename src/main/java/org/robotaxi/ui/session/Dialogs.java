package org.robotaxi.ui.session;

import org.jspecify.annotations.Nullable;

/** The messages that interrupt the user. */
public interface Dialogs {
    /** @param fault a failure that is not the user's to mend, shown as details for a report */
    void showError(String headline, String explanation, @Nullable Throwable fault);
}
