package glasswork.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Refuses a workbook that would unpack to too much, nest too deep or refer to other files, before it is opened. */
final class WorkbookLimits extends DefaultHandler2 {
    private static final int LIMIT_PARTS = 1_000;
    private static final int LIMIT_UNPACKED_MEBIBYTES = 32;
    private static final int LIMIT_DEPTH = 64;
    private static final int LIMIT_ROWS = 20_000;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");

    private final Path file;
    private int depth;
    private int rows;

    private WorkbookLimits(Path file) {
        this.file = file;
    }

    static void check(Path file, byte[] bytes) {
        // The same zip reader as the workbook library's, so that both see the same parts.
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            new WorkbookLimits(file).check(zip);
        } catch (IOException e) {
            throw damaged(file);
        }
    }

    static BadInput damaged(Path file) {
        return new BadInput(file, "is damaged, or is not an xlsx workbook; save the table as xlsx or CSV");
    }

    private void check(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        if (parts.size() > LIMIT_PARTS) {
            throw new BadInput(file, "has more parts than the limit of " + LIMIT_PARTS);
        }
        XMLReader parser = parser();
        int allowed = LIMIT_UNPACKED_MEBIBYTES << 20;
        for (ZipArchiveEntry part : parts) {
            byte[] content;
            try (InputStream in = zip.getInputStream(part)) {
                content = in.readNBytes(allowed + 1);
            }
            allowed -= content.length;
            if (allowed < 0) {
                throw new BadInput(file, "unpacks to more than the limit of " + LIMIT_UNPACKED_MEBIBYTES + " MiB");
            }
            depth = 0;
            try {
                parser.parse(new InputSource(new ByteArrayInputStream(content)));
            } catch (SAXException | IOException e) {
                // Pictures and printer settings are no XML. A part that the workbook needs must be.
                if (part.getName().endsWith(".xml")) {
                    throw damaged(file);
                }
            }
        }
    }

    private XMLReader parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            XMLReader parser = factory.newSAXParser().getXMLReader();
            parser.setContentHandler(this);
            parser.setErrorHandler(this);
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK has no XML parser", e);
        }
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw new BadInput(file, "has a DOCTYPE, which could load other files; save the table again as xlsx or CSV");
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        if (++depth > LIMIT_DEPTH) {
            throw new BadInput(file, "nests deeper than the limit of " + LIMIT_DEPTH + " elements");
        }
        if (name.equals("row") && ++rows > LIMIT_ROWS) {
            throw new BadInput(file, "has more rows than the limit of " + LIMIT_ROWS);
        }
        String address = name.equals("c") ? attributes.getValue("r") : null;
        if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
            throw damaged(file);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        depth--;
    }
}
