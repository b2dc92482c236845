package org.simplesets.io.internal.archive;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.simplesets.io.internal.text.DecodedText;
import org.simplesets.io.internal.text.Limits;
import org.simplesets.io.internal.text.Refusals;
import org.simplesets.notice.InputException;
import org.simplesets.notice.Notice;

/**
 * Walks through the elements of XML. No DTD and no outside entity is read. Names lose their prefixes and namespaces
 * are not looked at, since programs disagree on them and often leave them undeclared.
 */
public final class XmlCursor {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final XMLStreamReader xml;
    private final int blankLines;
    private long sinceEvent;
    private int depth;

    /** A cursor before the root element. */
    public XmlCursor(DecodedText text) throws IOException {
        // Blanks before the declaration are not allowed, and common.
        String blanks = text.head()
                .substring(0, text.head().length() - text.head().stripLeading().length());
        blankLines = (int) blanks.chars().filter(c -> c == '\n').count();
        for (int i = 0; i < blanks.length(); i++) {
            text.reader().read();
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Without a DTD these would only count the likes of &amp;, of which a large file has many.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        try {
            xml = factory.createXMLStreamReader(bounded(text.reader()));
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** The code page that the start of some XML declares. Unicode is told from the bytes, which do not lie about it. */
    public static @Nullable Charset declaredEncoding(byte[] start) {
        Matcher declared = DECLARED.matcher(new String(start, StandardCharsets.ISO_8859_1));
        return declared.lookingAt() && !declared.group(1).matches("(?i)utf.*") && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : null;
    }

    /** The parser holds a whole tag or comment, however long. It also must not close the caller's stream. */
    private Reader bounded(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                sinceEvent += count;
                if (sinceEvent > 2L * Limits.FIELD_LENGTH) {
                    throw tooLong();
                }
                return count;
            }

            @Override
            public void close() {
                // The text belongs to the caller.
            }
        };
    }

    private static InputException tooLong() {
        return Refusals.of(Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.FIELD_LENGTH, "characters in a field"));
    }

    private IOException failure(XMLStreamException e) {
        if (e.getNestedException() instanceof IOException cause) {
            return cause;
        }
        String cause = "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
        return e.getLocation() == null
                ? Refusals.of(Notice.Kind.MALFORMED_INPUT, cause)
                : Refusals.onLine(blankLines + e.getLocation().getLineNumber(), Notice.Kind.MALFORMED_INPUT, cause);
    }

    private int advance() throws IOException {
        try {
            sinceEvent = 0;
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > Limits.NESTING) {
                throw Refusals.onLine(
                        line(), Notice.Kind.PAST_LIMIT, Limits.exceeded(Limits.NESTING, "levels of XML nesting"));
            }
            return event;
        } catch (XMLStreamException e) {
            throw failure(e);
        } catch (MissingResourceException e) {
            // The JDK lacks the words for some of its own complaints about a DTD.
            throw Refusals.of(Notice.Kind.MALFORMED_INPUT, "not valid XML: " + e.getKey());
        }
    }

    /** Moves to the next element, at any level, within the one at some depth; false at its end. Depth 0 is the file. */
    public boolean nextWithin(int outer) throws IOException {
        while (depth >= outer) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** The depth of the element just met; the root's is 1. */
    public int depth() {
        return depth;
    }

    public long line() {
        return (long) blankLines + xml.getLocation().getLineNumber();
    }

    /** The name of the element just met. */
    public String name() {
        return withoutPrefix(xml.getLocalName());
    }

    /** An attribute of the element just met; empty if it has no such. */
    public String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (withoutPrefix(xml.getAttributeLocalName(i)).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Reads to the end of the element just met, and gives all the text in it. */
    public String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > Limits.FIELD_LENGTH) {
                throw tooLong();
            }
        }
        return text.toString();
    }

    /** Reads to the end of the element just met. */
    public void skip() throws IOException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }
}
