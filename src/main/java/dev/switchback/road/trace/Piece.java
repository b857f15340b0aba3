package dev.switchback.road.trace;

/**
 * One polyline of a file: a track, a route or a way. A road is one piece, or several joined.
 *
 * @param name the file's name for it, or empty
 * @param group only pieces of one group are joined: a planned route and its recording are in
 *     different groups
 */
public record Piece(Trace trace, String name, Kind kind, int group, WayTags tags) {
  public Piece(Trace trace, String name, Kind kind, int group) {
    this(trace, name, kind, group, WayTags.NONE);
  }

  /** What the file says that a line is. */
  public enum Kind {
    /** Recorded or planned, so that it has a direction and may follow the one before it. */
    JOURNEY,
    /**
     * A planned route with Garmin's shape points. A file often holds its recording too, which is
     * preferred.
     */
    SHAPED_ROUTE,
    /** Drawn on a map, in no order. */
    WAY,
    RACEWAY,
    PIT_LANE,
    /** A raceway for radio-controlled cars. */
    MODEL_TRACK,
    /** A building, a river or a boundary. */
    NOT_ROAD
  }

  boolean isJourney() {
    return kind == Kind.JOURNEY || kind == Kind.SHAPED_ROUTE;
  }

  public Piece with(Trace other) {
    return new Piece(other, name, kind, group, tags);
  }

  public Piece as(Kind other) {
    return new Piece(trace, name, other, group, tags);
  }

  Piece inGroup(int other) {
    return new Piece(trace, name, kind, other, tags);
  }
}
