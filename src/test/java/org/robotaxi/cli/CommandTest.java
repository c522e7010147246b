package org.robotaxi.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.robotaxi.input.TinyCity;

/** Runs commands beside a tiny city, and keeps what the last one printed. */
abstract class CommandTest {
    @TempDir
    Path temp;

    String out;
    String err;

    @BeforeEach
    void writeCity() throws IOException {
        TinyCity.write(temp.resolve("city"));
    }

    /** A word that starts with a slash is a path in the temporary folder. */
    int run(String line) {
        StringWriter results = new StringWriter();
        StringWriter notes = new StringWriter();
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.startsWith("/") ? temp + word : word)
                .toArray(String[]::new);
        int code = Main.run(new Terminal(new PrintWriter(results), new PrintWriter(notes), () -> 0), args);
        out = results.toString();
        err = notes.toString();
        return code;
    }
}
