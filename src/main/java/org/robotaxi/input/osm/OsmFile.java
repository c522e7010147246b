package org.robotaxi.input.osm;

import crosby.binary.file.BlockInputStream;
import crosby.binary.osmosis.OsmosisBinaryParser;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.openstreetmap.osmosis.core.container.v0_6.EntityContainer;
import org.openstreetmap.osmosis.core.domain.v0_6.Entity;
import org.openstreetmap.osmosis.core.task.v0_6.Sink;
import org.openstreetmap.osmosis.xml.v0_6.impl.OsmHandler;
import org.robotaxi.input.files.Cancellation;
import org.robotaxi.input.files.InputFile;
import org.robotaxi.model.BadInputException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Streams the elements of an OSM file through Osmosis. The format is known by its content, not its name. */
final class OsmFile {
    private static final String REMEDY = " It may be damaged or incomplete: download or export it again.";

    private OsmFile() {}

    /** Returns how many elements were withheld because they are marked as deleted. */
    static int forEach(Path file, Consumer<Entity> action) {
        try (InputStream in = InputFile.open(file)) {
            String start = InputFile.peek(in, 256);
            boolean xml = start.replaceFirst("^[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]+", "")
                    .startsWith("<");
            OsmLimits.requireSmallFile(file, xml && !isPacked(file));
            if (start.startsWith("\0\0") && start.contains("OSMHeader")) {
                PbfFrames.requireWhole(file);
                OsmosisBinaryParser parser = new OsmosisBinaryParser();
                parser.setSink(new EntitySink(action));
                new BlockInputStream(in, parser).process();
                return 0;
            }
            if (!xml) {
                throw new BadInputException(file + ": " + whatElse(start));
            }
            OsmLimits limited = new OsmLimits(file, in);
            // An editor that saves as UTF-16 leaves the declaration saying UTF-8, which the parser would believe.
            InputSource source = start.contains("\0")
                    ? new InputSource(new InputStreamReader(limited, wideCharset(start)))
                    : new InputSource(limited);
            return readXml(file, source, new EntitySink(action.andThen(entity -> limited.onElement())));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            // Osmosis and Protocol Buffers report bad bytes with unchecked exceptions of many kinds.
            Cancellation.check();
            throw new BadInputException(file + ": it cannot be read as OpenStreetMap data." + REMEDY, e);
        }
    }

    private static boolean isPacked(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file)) {
            int first = raw.read();
            return first == 0x1f || first == 'B';
        }
    }

    /** Each of these charsets drops a byte-order mark. */
    private static Charset wideCharset(String start) {
        boolean littleEndian = start.charAt(0) != 0 && start.charAt(0) != 0xFE;
        if (start.contains("\0\0\0")) {
            return Charset.forName(littleEndian ? "UTF-32LE" : "UTF-32BE");
        }
        return littleEndian ? Charset.forName("x-UTF-16LE-BOM") : StandardCharsets.UTF_16;
    }

    private static String whatElse(String start) {
        if (start.startsWith("PK\3\4")) {
            return "this is a zip archive. Unpack it, and give the OSM file or city folder that it holds.";
        }
        if (start.stripLeading().startsWith("{") && start.contains("Overpass")) {
            return "this is Overpass JSON. Run the query again with [out:xml].";
        }
        return (start.isEmpty() ? "it is empty" : "this is not OpenStreetMap data")
                + ". Give an .osm, .osm.pbf, .osm.gz or .osm.bz2 file, or a city folder.";
    }

    private static int readXml(Path file, InputSource source, Sink sink) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            OsmXmlFilter filter = new OsmXmlFilter(factory.newSAXParser().getXMLReader());
            filter.setContentHandler(new OsmHandler(sink, false));
            filter.parse(source);
            return filter.deletedCount();
        } catch (SAXParseException e) {
            if (String.valueOf(e.getMessage()).contains("disallow-doctype-decl")) {
                throw new BadInputException(
                        file + ", line " + e.getLineNumber() + ": it has a DOCTYPE, which OpenStreetMap data never has."
                                + " If it is a saved web page, download the extract again; else remove the DOCTYPE.",
                        e);
            }
            String remedy = e.getCause() instanceof CharConversionException ? " Save the file as UTF-8." : REMEDY;
            throw new BadInputException(file + ", line " + e.getLineNumber() + ": " + e.getMessage() + remedy, e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new BadInputException(file + ": " + e.getMessage() + REMEDY, e);
        }
    }

    private record EntitySink(Consumer<Entity> action) implements Sink {
        @Override
        public void process(EntityContainer container) {
            Cancellation.check();
            action.accept(container.getEntity());
        }

        @Override
        public void initialize(Map<String, Object> metadata) {}

        @Override
        public void complete() {}

        @Override
        public void close() {}
    }
}
