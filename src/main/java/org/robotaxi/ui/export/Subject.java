package org.robotaxi.ui.export;

import java.util.function.Function;
import org.robotaxi.export.Sheet;

/**
 * Something that can be exported, such as the current view.
 *
 * @param sheet lays it out under a title; called off the UI thread
 */
public record Subject(String label, Function<String, Sheet> sheet) {
    @Override
    public String toString() {
        return label;
    }
}
