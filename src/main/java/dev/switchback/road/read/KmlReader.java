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
  private static final int PATH_GROUP = 0;
  private static final int TRACK_GROUP = 1;
  private static final int MAX_NUMBER_CHARS = 500;

  /** Neighbouring points of a road are less than this many degrees apart. */
  private static final double MAX_STEP_DEGREES = 0.5;

  private final Lines lines;
  private String name = "";

  /**
   * A track lists its times apart from its positions, so they wait here as a trace of their own.
   */
  private Trace times = new Trace(false);

  /** For each coordinate of a track, the index of its point in the line; -1 if it gave none. */
  private int[] pointOfFix = new int[0];

  private int fixCount;

  // A list of coordinates may be very long, so it is taken apart as it comes.
  private boolean inCoordinates;
  private final StringBuilder number = new StringBuilder();
  private boolean afterComma;

  /**
   * The comma-separated numbers so far: one position, or several if the file has commas between
   * positions too.
   */
  private double[] tuple = new double[8];

  private int tupleSize;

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

  /**
   * Commas separate the numbers of a position, with or without spaces; spaces alone separate
   * positions.
   */
  @Override
  public void text(String part) {
    for (int i = 0; inCoordinates && i < part.length(); i++) {
      char c = part.charAt(i);
      if (c == ',' || Character.isWhitespace(c)) {
        endNumber();
        afterComma = c == ',' || (afterComma && c != '\n');
      } else if (number.length() < MAX_NUMBER_CHARS) {
        if (number.isEmpty() && !afterComma) {
          endPosition();
        }
        number.append(c);
      }
    }
  }

  private void endNumber() {
    if (!number.isEmpty()) {
      addToTuple(number.toString());
      number.setLength(0);
      afterComma = false;
    }
  }

  private void addToTuple(String text) {
    Lines.checkCount(tupleSize / 3);
    tuple = tupleSize < tuple.length ? tuple : Arrays.copyOf(tuple, 2 * tupleSize);
    tuple[tupleSize++] = Cells.checked("a coordinate", text, Cells.number(text));
  }

  private void endPosition() {
    refuseDecimalCommas();
    int stride = isInPairs() ? 2 : 3;
    for (int i = 0; i < tupleSize; i += stride) {
      lines.add(tuple[i], tupleAt(i + 1), stride == 3 ? tupleAt(i + 2) : Double.NaN, Double.NaN);
    }
    tupleSize = 0;
  }

  private double tupleAt(int index) {
    return index < tupleSize ? tuple[index] : Double.NaN;
  }

  /** Whether the tuple is pairs of longitude and latitude, and not triples with a height. */
  private boolean isInPairs() {
    return tupleSize >= 4
        && tupleSize % 2 == 0
        && meanStep(2)
            < Math.min(MAX_STEP_DEGREES, tupleSize % 3 == 0 ? meanStep(3) : MAX_STEP_DEGREES);
  }

  /** The mean step in degrees from one position to the next, if each has {@code stride} numbers. */
  private double meanStep(int stride) {
    return IntStream.range(stride, tupleSize)
        .filter(i -> i % stride < 2)
        .mapToDouble(i -> Math.abs(Maths.shortest(tuple[i] - tuple[i - stride], 360)))
        .average()
        .orElseThrow();
  }

  /**
   * With decimal commas, the digits after the first comma pass for a latitude far off the Earth.
   */
  private void refuseDecimalCommas() {
    if (tupleSize >= 4
        && tuple[1] > 90
        && Arrays.stream(tuple, 0, 4).allMatch(value -> value % 1 == 0)) {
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
      lines.charts().classify(piece.trace(), altitudeMode, folder + " " + name);
    }
  }

  private void addFix(String text) {
    int index = lines.current().size();
    for (String part : text.strip().split("[\\s,]+", -1)) {
      addToTuple(part);
    }
    refuseDecimalCommas();
    tupleSize = Math.min(tupleSize, 3);
    endPosition();
    Lines.checkCount(fixCount);
    pointOfFix =
        fixCount < pointOfFix.length ? pointOfFix : Arrays.copyOf(pointOfFix, 2 * fixCount + 16);
    pointOfFix[fixCount++] = lines.current().size() > index ? index : -1;
  }

  @Override
  public void finish() {
    for (int i = 0; i < Math.min(fixCount, times.size()); i++) {
      if (pointOfFix[i] >= 0) {
        lines.current().set(SECONDS, pointOfFix[i], times.get(SECONDS, i));
      }
    }
    Kind drawn = Tags.kindOf(Map.of("name", name));
    lines.endLine(
        name, fixCount > 0 ? Kind.JOURNEY : drawn, fixCount > 0 ? TRACK_GROUP : PATH_GROUP);
    times = new Trace(false);
    fixCount = 0;
    inCoordinates = false;
  }
}
