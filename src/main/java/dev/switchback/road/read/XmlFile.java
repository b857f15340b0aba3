package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Streams through an XML file up to its first syntax error, and hands it to the dialect that its
 * root names. DTDs and entities are never resolved.
 */
final class XmlFile {
  private static final int MAX_TEXT_CHARS = 1000;

  private final XMLStreamReader xml;
  private final Lines lines;
  private final List<String> path = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable XmlDialect dialect;

  private XmlFile(XMLStreamReader xml, Lines lines) {
    this.xml = xml;
    this.lines = lines;
  }

  static void read(BufferedReader source, Lines lines) throws IOException {
    skipToMarkup(source);
    XmlRepairReader repaired = new XmlRepairReader(source);
    TokenLimitReader limited = new TokenLimitReader(repaired);
    XmlFile file = null;
    try {
      file = new XmlFile(factory().createXMLStreamReader(limited), lines);
      while (file.xml.hasNext()) {
        file.step();
        limited.tokenRead();
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK's parser throws MissingResourceException when it lacks a message for a bad DTD.
      lines.damaged(describe(e, limited.isAtEnd()));
    }
    if (file != null && file.dialect != null) {
      file.dialect.finish();
    }
    if (repaired.faults() > 0) {
      lines.note(
          "read "
              + Words.count(repaired.faults(), "character", "characters")
              + " that XML forbids, such as a bare &, as plain text");
    }
  }

  private static void skipToMarkup(BufferedReader source) throws IOException {
    int c;
    do {
      source.mark(1);
      c = source.read();
    } while (c >= 0 && c != '<');
    source.reset();
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs count each &amp; against these limits. No other entity ever reaches the parser.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  private static String describe(Exception fault, boolean atTheEnd) {
    String line =
        fault instanceof XMLStreamException stream && stream.getLocation() != null
            ? "line " + stream.getLocation().getLineNumber() + ": "
            : "";
    return line
        + (atTheEnd
            ? "the file is cut short"
            : "not valid XML: "
                + Words.oneLine(
                    String.valueOf(fault.getMessage()).replaceAll("(?s)^.*Message: |\\.$", "")));
  }

  private void step() throws XMLStreamException {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        String name = localName(xml.getLocalName());
        dialect = dialect == null ? dialectOf(name) : dialect;
        path.add(name);
        Lines.checkDepth(path.size());
        text.setLength(0);
        dialect.open(name, this);
      } else if (dialect != null && event == XMLStreamConstants.END_ELEMENT) {
        dialect.close(path.get(path.size() - 1), text.toString(), this);
        path.remove(path.size() - 1);
        text.setLength(0);
      } else if (dialect != null && xml.isCharacters()) {
        String part = xml.getText();
        dialect.text(part);
        if (text.length() < MAX_TEXT_CHARS) {
          text.append(part);
        }
      }
    } catch (BadInputException e) {
      throw new BadInputException(
          "line " + xml.getLocation().getLineNumber() + ": " + e.getMessage(), e);
    }
  }

  private XmlDialect dialectOf(String root) {
    return switch (root) {
      case "kml", "document", "folder", "placemark" -> new KmlReader(lines);
      case "trainingcenterdatabase" -> new TcxReader(lines);
      case "osm" -> new OsmXmlReader(lines);
      case "gpx" -> new GpxReader(lines);
      default -> {
        lines.explainAbsence(UnsupportedFormats.adviceForXml(root));
        yield new GpxReader(lines);
      }
    };
  }

  private static String localName(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  /** The name of the element that holds the current one. */
  String parent() {
    return path.size() < 2 ? "" : path.get(path.size() - 2);
  }

  /** An attribute of the element that has just opened; empty if it has none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (localName(xml.getAttributeLocalName(i)).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  /** An attribute in degrees; NaN if it is blank or absent. */
  double degrees(String name) {
    String value = attribute(name);
    return Cells.checked(name, value, Cells.degrees(value));
  }
}
