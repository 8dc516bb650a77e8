package org.crosslink.internal.input.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks an XML file in bounded memory. A document type is refused, so no entity is ever expanded or fetched. */
public final class XmlFile {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TEXT = 100_000;
    /** The parser keeps every name that it meets. */
    private static final int MAX_NAMES = 2_000;

    /** Told of each element as it ends. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * The name has no prefix, and the text is what follows the element's last child. A user-defined parameter is
         * named as in KVN.
         */
        void element(String name, String text, Place place);

        /** Told of each element as it starts, with its attributes by name. */
        default void start(String name, Map<String, String> attributes, Place place) {}
    }

    private final Path file;
    private final Set<String> names = new HashSet<>();
    private final StringBuilder content = new StringBuilder();
    private @Nullable String parameter;
    private int depth;
    private int readSinceEvent;
    private long line = 1;

    private XmlFile(Path file) {
        this.file = file;
    }

    public static void walk(Path file, LimitedReader.Limits limits, Consumer<String> warnings, Visitor visitor) {
        walk(file, new LimitedReader(file, limits, warnings), visitor);
    }

    /** Walks and closes text that was opened already, such as a part of an archive. */
    public static void walk(Path file, LimitedReader text, Visitor visitor) {
        try (text) {
            new XmlFile(file).walk(text, visitor);
        } catch (XMLStreamException e) {
            // The parser's own words are in the machine's language.
            throw Place.of(file, e.getLocation() == null ? 0 : e.getLocation().getLineNumber())
                    .error("the XML is damaged or cut short", "Check its tags, or fetch it again.");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    private void walk(Reader text, Visitor visitor) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Files that were joined by hand use prefixes that they do not declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader xml = factory.createXMLStreamReader(metered(text));
        while (xml.hasNext()) {
            int event = xml.next();
            readSinceEvent = 0;
            line = Math.max(line, xml.getLocation().getLineNumber());
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> {
                    depth++;
                    content.setLength(0);
                    names.add(xml.getLocalName());
                    parameter = xml.getAttributeValue(null, "parameter");
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        names.add(xml.getAttributePrefix(i) + ":" + xml.getAttributeLocalName(i));
                        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                    visitor.start(bareName(xml), attributes, Place.of(file, line));
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> content.append(xml.getText());
                case XMLStreamConstants.END_ELEMENT -> {
                    String name = bareName(xml);
                    visitor.element(
                            name.equals("USER_DEFINED") ? name + "_" + parameter : name,
                            content.toString(),
                            Place.of(file, line));
                    depth--;
                    content.setLength(0);
                }
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(xml.getPITarget());
                case XMLStreamConstants.DTD ->
                    throw Place.of(file, line)
                            .error(
                                    "the XML has a DOCTYPE, which no file of orbits or places needs",
                                    "Check that it is the right file and not a web page, or remove the DOCTYPE.");
                default -> {}
            }
            checkLimits();
        }
    }

    private static String bareName(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** The parser holds a whole tag or comment before it reports it. */
    private Reader metered(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                checkLimits();
                int count = super.read(target, offset, length);
                readSinceEvent += count;
                return count;
            }
        };
    }

    private void checkLimits() {
        String problem;
        if (depth > MAX_DEPTH) {
            problem = "is nested more than " + MAX_DEPTH + " deep";
        } else if (names.size() > MAX_NAMES) {
            problem = "has more than " + MAX_NAMES + " different names";
        } else if (Math.max(readSinceEvent, content.length()) > MAX_TEXT) {
            problem = "has a tag or text of more than " + MAX_TEXT + " characters";
        } else {
            return;
        }
        throw Place.of(file, line).error("the XML " + problem, "Check that it is the right file.");
    }
}
