package org.robotaxi.input.table;

/** A cell cannot be read as what it should be. The row adds the file and the place. */
final class SpellingException extends Exception {
    private final String remedy;

    SpellingException(String remedy) {
        super(remedy);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
