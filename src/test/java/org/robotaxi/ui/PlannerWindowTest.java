package org.robotaxi.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import javafx.scene.control.ButtonType;
import org.junit.jupiter.api.Test;

class PlannerWindowTest {
    @Test
    void theToolkitsOwnButtonsAreEnglishOnAGermanSystem() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(ButtonType.CANCEL.getText()).isEqualTo("Abbrechen");
            PlannerWindow.speakEnglish();
            assertThat(ButtonType.CANCEL.getText()).isEqualTo("Cancel");
        } finally {
            Locale.setDefault(before);
        }
    }
}
