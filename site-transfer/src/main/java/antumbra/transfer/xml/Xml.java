package antumbra.transfer.xml;

import antumbra.model.Rejection;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apiguardian.api.API;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;

/** Parses a file into elements. A DTD is refused, so no entity is ever expanded or fetched. */
@API(status = API.Status.INTERNAL)
public final class Xml {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_ELEMENTS = 200_000;

    private Xml() {}

    /**
     * The file's root element.
     *
     * @throws Rejection naming the file, if it is not well-formed XML within the limits
     */
    public static XmlElement parse(String file, byte[] bytes) {
        return parse(file, bytes, MAX_DEPTH, MAX_ELEMENTS);
    }

    /** The same under other limits; attributes count as elements. */
    public static XmlElement parse(String file, byte[] bytes, int maxDepth, int maxElements) {
        ElementTree tree = new ElementTree(file, maxDepth, maxElements);
        try {
            reader(tree).parse(new InputSource(new StringReader(XmlText.decode(file, bytes))));
            return tree.root();
        } catch (SAXParseException malformed) {
            throw Rejection.invalid(
                    file, "line " + malformed.getLineNumber() + " is not well-formed XML: " + malformed.getMessage());
        } catch (SAXException | IOException malformed) {
            throw Rejection.invalid(file, "the file is not well-formed XML: " + malformed.getMessage());
        }
    }

    private static XMLReader reader(ElementTree tree) {
        try {
            XMLReader reader =
                    SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
            reader.setContentHandler(tree);
            reader.setErrorHandler(tree);
            return reader;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException("The JDK's XML parser refused its settings", unsupported);
        }
    }
}
