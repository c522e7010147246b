package org.robotaxi.input.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.robotaxi.model.BadInputException;

/**
 * The one place where bytes become text. A byte-order mark decides; without one, zero bytes mean UTF-16, text that is
 * valid UTF-8 throughout is that, and anything else is taken for Windows-1252.
 */
public record TextFile(Path path, Charset charset) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    /** @throws BadInputException if the file is missing or is not text */
    public static TextFile of(Path path, String expected) {
        try (InputStream in = InputFile.open(path)) {
            String start = InputFile.peek(in, 64);
            if (start.startsWith("PK\3\4")
                    || start.startsWith("PAR1")
                    || start.startsWith("\320\317\021\340")
                    || start.startsWith("\0\0\047\n")
                    || start.startsWith("SQLite format")) {
                throw new BadInputException(path + ": this is not a text file. Save it as " + expected + ".");
            }
            return new TextFile(path, charsetOf(start, in));
        } catch (IOException e) {
            throw InputFile.unreadable(path, e);
        }
    }

    /** Whether the file did not say how it is encoded, so that letters outside ASCII may be wrong. */
    public boolean isGuessed() {
        return charset.equals(WINDOWS);
    }

    /** The text, after any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(InputFile.open(path), charset));
        reader.mark(1);
        while (reader.read() == BYTE_ORDER_MARK) {
            reader.mark(1);
        }
        reader.reset();
        return reader;
    }

    private static Charset charsetOf(String start, InputStream in) throws IOException {
        if (start.startsWith("\377\376\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32BE");
        }
        int zero = start.indexOf(0);
        if (start.startsWith("\376\377")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.startsWith("\377\376") || zero % 2 == 1) {
            return StandardCharsets.UTF_16LE;
        }
        if (zero >= 0) {
            return StandardCharsets.UTF_16BE;
        }
        return start.startsWith("\357\273\277") || isUtf8(in) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    private static boolean isUtf8(InputStream in) throws IOException {
        Reader strict = new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder());
        char[] buffer = new char[1 << 14];
        try {
            while (strict.read(buffer) >= 0) {
                Cancellation.check();
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
