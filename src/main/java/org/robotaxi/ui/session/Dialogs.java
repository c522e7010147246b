package org.robotaxi.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The questions and messages that interrupt the user. */
public interface Dialogs {
    /** Empty if the user cancels. */
    Optional<Path> chooseCityFolder();

    /** Empty if the user cancels. */
    Optional<Path> chooseOsmFile();

    /** @param fault a failure that is not the user's to mend, shown as details for a report */
    void showError(String headline, String explanation, @Nullable Throwable fault);
}
