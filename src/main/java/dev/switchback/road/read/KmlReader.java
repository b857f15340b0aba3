package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.Trace;
import java.util.Arrays;
import java.util.Map;

/** Reads a KML file's paths, rings and recorded tracks. */
final class KmlReader implements XmlDialect {
  private static final int PATHS = 0, TRACKS = 1, LONGEST_NUMBER = 500;

  private final Lines lines;
  private String name = "";

  /**
   * A track lists its times apart from its positions, so they wait here as a trace of their own.
   */
  private Trace times = new Trace(false);

  private int[] fixes = new int[0];
  private int fixCount;

  // A list of coordinates may be very long, so it is taken apart as it comes.
  private boolean inCoordinates;
  private final StringBuilder number = new StringBuilder();
  private final double[] position = new double[3];
  private int count;
  private boolean afterComma;

  KmlReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public void open(String element, XmlFile xml) {
    switch (element) {
      case "placemark" -> name = "";
      case "coordinates" ->
          inCoordinates = xml.parent().equals("linestring") || xml.parent().equals("linearring");
      case "networklink" ->
          lines.explainAbsence(
              "it only links to a map elsewhere; export the map itself as KML, not a network link");
      default -> {}
    }
  }

  /** Commas part the numbers of a position, with or without spaces; spaces alone part positions. */
  @Override
  public void text(String part) {
    for (int i = 0; inCoordinates && i < part.length(); i++) {
      char c = part.charAt(i);
      if (c == ',' || Character.isWhitespace(c)) {
        endNumber();
        afterComma = c == ',' || (afterComma && c != '\n');
      } else if (number.length() < LONGEST_NUMBER) {
        if (number.isEmpty() && (!afterComma || count == position.length)) {
          endPosition();
        }
        number.append(c);
      }
    }
  }

  private void endNumber() {
    if (!number.isEmpty()) {
      position[count++] = coordinate(number.toString());
      number.setLength(0);
      afterComma = false;
    }
  }

  private static double coordinate(String text) {
    return Cells.checked("a coordinate", text, Cells.number(text));
  }

  private void endPosition() {
    if (count > 0) {
      Arrays.fill(position, count, position.length, Double.NaN);
      lines.add(position[0], position[1], position[2], Double.NaN);
      count = 0;
    }
  }

  @Override
  public void close(String element, String text, XmlFile xml) {
    switch (element) {
      case "coordinates" -> {
        endNumber();
        endPosition();
        finish();
      }
      case "when" -> {
        if (xml.parent().equals("track")) {
          Lines.addTo(times, 0, 0, Double.NaN, Times.ofClock(text));
        }
      }
      case "coord" -> addFix(text);
      case "track" -> finish();
      case "name" -> {
        name = xml.parent().equals("placemark") ? text : name;
        lines.name(xml.parent().equals("document") ? text : "");
      }
      default -> {}
    }
  }

  private void addFix(String text) {
    int index = lines.current().size();
    for (String part : text.strip().split("[\\s,]+", -1)) {
      if (count < position.length) {
        position[count++] = coordinate(part);
      }
    }
    endPosition();
    Lines.checkCount(fixCount);
    fixes = fixCount < fixes.length ? fixes : Arrays.copyOf(fixes, 2 * fixCount + 16);
    fixes[fixCount++] = lines.current().size() > index ? index : -1;
  }

  @Override
  public void finish() {
    for (int i = 0; i < Math.min(fixCount, times.size()); i++) {
      if (fixes[i] >= 0) {
        lines.current().set(SECONDS, fixes[i], times.get(SECONDS, i));
      }
    }
    Kind drawn = Tags.kindOf(Map.of("name", name));
    lines.endLine(name, fixCount > 0 ? Kind.JOURNEY : drawn, fixCount > 0 ? TRACKS : PATHS);
    times = new Trace(false);
    fixCount = 0;
    inCoordinates = false;
  }
}
