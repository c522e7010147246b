package org.robotaxi.input.osm;

import crosby.binary.file.BlockInputStream;
import crosby.binary.osmosis.OsmosisBinaryParser;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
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
import org.robotaxi.input.files.TextFile;
import org.robotaxi.model.BadInputException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Streams the elements of an OSM file through Osmosis. The format is known by its content, not its name. */
final class OsmFile {
    private static final String REMEDY = " It may be damaged or incomplete: download or export it again.";

    private OsmFile() {}

    static void forEach(Path file, Consumer<Entity> action) {
        try (InputStream in = InputFile.open(file)) {
            String start = InputFile.peek(in, 256);
            if (start.startsWith("\0\0") && start.contains("OSMHeader")) {
                PbfFrames.requireWhole(file);
                OsmosisBinaryParser parser = new OsmosisBinaryParser();
                parser.setSink(new EntitySink(action));
                new BlockInputStream(in, parser).process();
            } else if (start.replaceFirst("^[\\s\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]+", "")
                    .startsWith("<")) {
                // An editor that saves as UTF-16 leaves the declaration saying UTF-8, which the parser would believe.
                try (Reader wide =
                        start.contains("\0") ? TextFile.of(file, "XML").open() : null) {
                    readXml(file, wide == null ? new InputSource(in) : new InputSource(wide), new EntitySink(action));
                }
            } else {
                throw new BadInputException(
                        file + ": " + (start.isEmpty() ? "it is empty" : "this is not OpenStreetMap data")
                                + ". Give an .osm, .osm.pbf, .osm.gz or .osm.bz2 file, or a city folder.");
            }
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

    private static void readXml(Path file, InputSource source, Sink sink) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            OsmXmlFilter filter = new OsmXmlFilter(factory.newSAXParser().getXMLReader());
            filter.setContentHandler(new OsmHandler(sink, false));
            filter.parse(source);
        } catch (SAXParseException e) {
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
