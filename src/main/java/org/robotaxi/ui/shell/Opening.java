package org.robotaxi.ui.shell;

import java.nio.file.Path;
import java.util.List;

/** The ways into a planner's own city that the frame offers. */
public interface Opening {
    /** Lets the user pick a city's files. */
    void choose();

    /** Takes files that were dropped on the window. */
    void drop(List<Path> files);
}
