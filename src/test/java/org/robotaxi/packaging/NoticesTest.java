package org.robotaxi.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
    @TempDir
    Path folder;

    private record Outcome(int exitCode, String messages) {}

    @Test
    void listsALibraryWhatItEmbedsAndTheLicenceFileItCarries() throws Exception {
        Outcome outcome = write("guava");

        assertThat(outcome).isEqualTo(new Outcome(0, ""));
        assertThat(Files.readString(folder.resolve("notices.txt")))
                .contains("- picocli 1.2", "- guava 3.4", "picocli: META-INF/NOTICE", "Thanks to all")
                .doesNotContain("DuckDB");
    }

    @Test
    void refusesAnEmbeddedLibraryOfUnknownLicence() throws Exception {
        Outcome outcome = write("stranger");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.messages()).contains("stranger 3.4", "components.txt");
    }

    private Outcome write(String embedded) throws IOException, InterruptedException {
        Path jar = Files.createDirectories(folder.resolve("picocli/1.2")).resolve("picocli-1.2.jar");
        Map<String, String> files = Map.of(
                "META-INF/NOTICE",
                "Thanks to all",
                "META-INF/maven/group/artifact/pom.properties",
                "artifactId=" + embedded + "\nversion=3.4");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "packaging/Notices.java",
                        "--strict",
                        "packaging/notices",
                        Files.writeString(folder.resolve("classpath"), jar.toString())
                                .toString(),
                        folder.resolve("notices.txt").toString())
                .redirectErrorStream(true)
                .start();
        String messages = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), messages);
    }
}
