package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;

/** Reads a GPX file's tracks and routes, with the shape that Garmin keeps between route points. */
final class GpxReader implements XmlDialect {
  /** A track's segments are joined unless they are further apart than this. */
  private static final double MAX_SEGMENT_GAP_DEGREES = 0.005;

  private static final int TRACK_GROUP = 0;
  private static final int ROUTE_GROUP = 1;

  private final Lines lines;
  private String name = "";
  private Kind kind = Kind.JOURNEY;
  private int group = TRACK_GROUP;
  private boolean newSegment;
  private int loneFixes;

  /** The index of the point that is open; -1 if none is, or it has no position. */
  private int point = -1;

  GpxReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public void open(String element, XmlFile xml) {
    switch (element) {
      case "trk", "rte" -> {
        name = "";
        kind = Kind.JOURNEY;
        group = element.equals("trk") ? TRACK_GROUP : ROUTE_GROUP;
      }
      case "trkseg" -> newSegment = true;
      case "trkpt", "rtept" -> point = add(xml.degrees("lon"), xml.degrees("lat"));
      case "rpt" -> {
        kind = Kind.SHAPED_ROUTE;
        lines.add(xml.degrees("lon"), xml.degrees("lat"), Double.NaN, Double.NaN);
      }
      case "wpt" ->
          lines.explainAbsence("it has waypoints, but no track or route of two points or more");
      default -> {}
    }
  }

  private int add(double longitude, double latitude) {
    Trace line = lines.current();
    int last = line.size() - 1;
    if (newSegment
        && last >= 0
        && Maths.length(Maths.shortest(longitude - line.x(last), 360), latitude - line.y(last))
            > MAX_SEGMENT_GAP_DEGREES) {
      endLine();
    }
    int index = lines.current().size();
    lines.add(longitude, latitude, Double.NaN, Double.NaN);
    boolean added = lines.current().size() > index;
    newSegment &= !added;
    return added ? index : -1;
  }

  @Override
  public void close(String element, String text, XmlFile xml) {
    boolean ofPoint = point >= 0 && (xml.parent().equals("trkpt") || xml.parent().equals("rtept"));
    if (ofPoint && element.equals("ele")) {
      lines.current().set(HEIGHT, point, Cells.checked("ele", text, Cells.length(text, 1)));
    } else if (ofPoint && element.equals("time")) {
      lines.current().set(SECONDS, point, Times.ofClock(text));
    } else if (element.equals("trk") || element.equals("rte")) {
      endLine();
    } else if (element.equals("name")) {
      switch (xml.parent()) {
        case "trk", "rte" -> name = text;
        case "gpx", "metadata" -> lines.name(text);
        default -> {}
      }
    }
  }

  private void endLine() {
    loneFixes += lines.current().size() == 1 ? 1 : 0;
    lines.endLine(name, kind, group);
    point = -1;
  }

  @Override
  public void finish() {
    endLine();
    if (loneFixes > 0) {
      lines.note("dropped " + Words.count(loneFixes, "lone fix", "lone fixes"));
    }
  }
}
