package org.robotaxi.ui.session;

/** What a session is busy with. */
public enum Phase {
    IDLE,
    READING,
    SOLVING,
    /** Asked to stop, and waiting for the solver's best design. */
    STOPPING
}
