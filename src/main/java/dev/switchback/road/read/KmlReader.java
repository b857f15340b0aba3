package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.BadInputException;
import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a KML file's paths, rings and recorded tracks. */
final class KmlReader implements XmlDialect {
  private static final int PATHS = 0, TRACKS = 1, LONGEST_NUMBER = 500;

  /** Neighbouring points of a road are less than this many degrees apart. */
  private static final double NEXT_POINT = 0.5;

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
  private boolean afterComma;

  /** The numbers that commas have linked so far: one position, unless commas part those too. */
  private double[] linked = new double[8];

  private int count;

  /** How many lines there were before the open placemark. */
  private int linesBefore;

  private String folder = "";
  private String altitudeMode = "";

  KmlReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public void open(String element, XmlFile xml) {
    switch (element) {
      case "placemark" -> {
        name = "";
        altitudeMode = "";
        linesBefore = lines.pieces().size();
      }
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
        if (number.isEmpty() && !afterComma) {
          endPosition();
        }
        number.append(c);
      }
    }
  }

  private void endNumber() {
    if (!number.isEmpty()) {
      link(number.toString());
      number.setLength(0);
      afterComma = false;
    }
  }

  private void link(String text) {
    Lines.checkCount(count / 3);
    linked = count < linked.length ? linked : Arrays.copyOf(linked, 2 * count);
    linked[count++] = Cells.checked("a coordinate", text, Cells.number(text));
  }

  private void endPosition() {
    refuseDecimalCommas();
    int stride = isInPairs() ? 2 : 3;
    for (int i = 0; i < count; i += stride) {
      lines.add(linked[i], linkedAt(i + 1), stride == 3 ? linkedAt(i + 2) : Double.NaN, Double.NaN);
    }
    count = 0;
  }

  private double linkedAt(int index) {
    return index < count ? linked[index] : Double.NaN;
  }

  /**
   * Whether the third and fourth numbers are a position near the first, and not a height and a
   * longitude.
   */
  private boolean isInPairs() {
    return count >= 4
        && count % 2 == 0
        && unevenness(2) < Math.min(NEXT_POINT, count % 3 == 0 ? unevenness(3) : NEXT_POINT);
  }

  /** The mean step in degrees from one position to the next, if each has so many numbers. */
  private double unevenness(int stride) {
    return IntStream.range(stride, count)
        .filter(i -> i % stride < 2)
        .mapToDouble(i -> Math.abs(Maths.shortest(linked[i] - linked[i - stride], 360)))
        .average()
        .orElseThrow();
  }

  /**
   * With decimal commas, the digits after the first comma pass for a latitude far off the Earth.
   */
  private void refuseDecimalCommas() {
    if (count >= 4
        && linked[1] > 90
        && Arrays.stream(linked, 0, 4).allMatch(value -> value % 1 == 0)) {
      throw new BadInputException(
          "its coordinates have decimal commas; KML needs decimal points, as in 21.64,44.31, so save it again with English number settings");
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
      case "altitudemode" -> altitudeMode = text.strip();
      case "coord" -> addFix(text);
      case "track" -> finish();
      case "folder" -> folder = "";
      case "placemark" -> describeLines();
      case "name" -> {
        name = xml.parent().equals("placemark") ? text : name;
        folder = xml.parent().equals("folder") ? text : folder;
        lines.name(xml.parent().equals("document") ? text : "");
      }
      default -> {}
    }
  }

  private void describeLines() {
    for (Piece piece : lines.pieces().subList(linesBefore, lines.pieces().size())) {
      lines.graphs().hear(piece.trace(), altitudeMode, folder + " " + name);
    }
  }

  private void addFix(String text) {
    int index = lines.current().size();
    for (String part : text.strip().split("[\\s,]+", -1)) {
      link(part);
    }
    refuseDecimalCommas();
    count = Math.min(count, 3);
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
