package org.robotaxi.input.table;

/** A cell cannot be read as what it should be. The row adds the file and the place. */
final class SpellingException extends Exception {
    private final String remedy;
    private final boolean ambiguous;

    SpellingException(String remedy) {
        this(remedy, false);
    }

    SpellingException(String remedy, boolean ambiguous) {
        super(remedy);
        this.ambiguous = ambiguous;
        this.remedy = remedy;
    }

    /** Whether it can be read, but in two ways. */
    boolean isAmbiguous() {
        return ambiguous;
    }

    String remedy() {
        return remedy;
    }
}
