package dev.switchback.road.trace;

import java.util.List;

/**
 * What a road file holds.
 *
 * @param pieces its lines, in order, each of two points or more
 * @param name of the whole file, or empty
 * @param altitude in metres, if the file states one for the whole place; else NaN
 * @param unit of a plane's coordinates
 */
public record Contents(List<Piece> pieces, String name, double altitude, Unit unit) {
  /**
   * A unit of length.
   *
   * @param known whether the file says or shows what it is
   * @param note what to tell the user if it is used, or empty
   */
  public record Unit(double metres, boolean known, String note) {
    public static final Unit METRE = new Unit(1, true, "");
    public static final Unit UNSTATED = new Unit(1, false, "");
  }
}
