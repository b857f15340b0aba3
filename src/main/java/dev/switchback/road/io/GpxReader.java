package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Locale;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a GPX file's tracks and routes. DTDs and entities are never resolved. */
final class GpxReader {
  /**
   * A track's segments are joined across a pause, but not across a jump of more than this, in
   * degrees.
   */
  private static final double WIDEST_PAUSE = 0.005;

  private final Lines lines = new Lines();
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private int pointDepth = -1;
  private boolean inHeight;
  private boolean newSegment;
  private double longitude, latitude, height;

  private GpxReader() {}

  static Lines read(BufferedReader source) throws IOException {
    do {
      source.mark(1);
    } while (Character.isWhitespace(source.read()));
    source.reset();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    MeteredReader metered = new MeteredReader(source);
    GpxReader reader = new GpxReader();
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(metered);
      while (xml.hasNext()) {
        reader.take(xml);
        metered.tokenRead();
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK's parser throws the second when it has no wording for a fault in a DTD.
      String line =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? "line " + fault.getLocation().getLineNumber() + ": "
              : "";
      throw new BadInputException(
          line
              + "not valid XML: "
              + Words.oneLine(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "")),
          e);
    }
    return reader.lines;
  }

  private void take(XMLStreamReader xml) throws XMLStreamException {
    try {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open(xml, plain(xml.getLocalName()));
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        close(plain(xml.getLocalName()));
      } else if (inHeight && xml.isCharacters() && text.length() < 1000) {
        text.append(xml.getText());
      }
    } catch (BadInputException e) {
      throw new BadInputException(
          "line " + xml.getLocation().getLineNumber() + ": " + e.getMessage(), e);
    }
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private void open(XMLStreamReader xml, String name) {
    if (++depth > Lines.DEEPEST_NESTING) {
      throw new BadInputException("it is nested deeper than the limit of " + Lines.DEEPEST_NESTING);
    }
    if (name.equals("trkpt") || name.equals("rtept")) {
      double east = attribute(xml, "lon");
      double north = attribute(xml, "lat");
      if (newSegment && Maths.length(east - longitude, north - latitude) > WIDEST_PAUSE) {
        lines.endLine();
      }
      longitude = east;
      latitude = north;
      height = Double.NaN;
      pointDepth = depth;
    }
    newSegment = name.equals("trkseg");
    inHeight = name.equals("ele") && depth == pointDepth + 1;
    text.setLength(0);
  }

  private static double attribute(XMLStreamReader xml, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (plain(xml.getAttributeLocalName(i)).equals(name)) {
        return number(name, xml.getAttributeValue(i));
      }
    }
    throw new BadInputException("a point has no " + name);
  }

  private static double number(String name, String text) {
    double value = Numbers.parse(text.replace(',', '.'));
    if (Double.isNaN(value)) {
      throw new BadInputException(name + " is " + Words.quote(text) + ", which is not a number");
    }
    return value;
  }

  private void close(String name) {
    if (inHeight
        && !text.toString().isBlank()
        && !text.toString().strip().equalsIgnoreCase("nan")) {
      height = number("ele", text.toString());
    } else if (depth == pointDepth) {
      lines.addOnEarth(longitude, latitude, height, Double.NaN, Double.NaN);
      pointDepth = -1;
    } else if (name.equals("trk") || name.equals("rte")) {
      lines.endLine();
    }
    inHeight = false;
    depth--;
  }
}
