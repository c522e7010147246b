package org.robotaxi.ui.about;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AboutTest {
    @TempDir
    Path folder;

    @Test
    void creditsThePaperAndBothSourcesOfData() {
        assertThat(About.CREDITS.toString()).contains("arXiv:2602.19341", "© OpenStreetMap contributors", "(TLC)");
    }

    @Test
    void showsTheNoticesLineByLine() throws IOException {
        Path file = Files.writeString(folder.resolve("notices.txt"), "Inter\n© its authors\n");

        assertThat(new About("1", file).notices()).containsExactly("Inter", "© its authors");
    }

    @Test
    void namesTheFileWhenTheNoticesAreMissing() {
        Path file = folder.resolve("absent.txt");

        assertThat(new About("1", file).notices().get(0)).contains("could not be read", file.toString());
    }
}
