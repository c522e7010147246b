package org.robotaxi.study;

/** Follows a study. Calls come from the thread that runs it. */
public interface StudyListener {
    StudyListener SILENT = new StudyListener() {};

    default void onStart(PointKey key) {}

    /** The point is safely on disk, and among the study's points. */
    default void onPoint(Point point) {}

    /** Polled often, from several threads at once. After it turns true the run returns within a second. */
    default boolean isCancelled() {
        return false;
    }
}
