package org.robotaxi.model;

/** Input that the user can mend. The message is shown as it is, so it names the file, place, value and remedy. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
