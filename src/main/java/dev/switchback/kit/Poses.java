package dev.switchback.kit;

import dev.switchback.vehicle.VehicleSize;
import java.util.List;

/** The angles from which vehicles are painted: a row of yaws at each of a few elevations. */
final class Poses {
  /** The car that the camera follows, which is large, and never far from one elevation. */
  static final Poses FOLLOWED =
      new Poses(1, new Row(0.2, 100, 5), new Row(0.28, 112, 13), new Row(0.37, 100, 5));

  /** The same car when it faces the camera. */
  static final Poses FOLLOWED_FRONT = new Poses(0, new Row(0.15, 96, 7));

  /** Other cars. The flattest and the steepest views are distant ones, which need few pixels. */
  static final Poses CAR =
      new Poses(
          2,
          new Row(0.05, 28, 8),
          new Row(0.15, 44, 6),
          new Row(0.27, 58, 13),
          new Row(0.46, 18, 5));

  /** Lorries and buses, whose roofs show only on a distant hill. */
  static final Poses TALL =
      new Poses(0, new Row(0.1, 50, 8), new Row(0.27, 16, 6), new Row(0.46, 13, 5));

  /** Cars that face the camera. They flash past, or are small in a mirror, so need fewer pixels. */
  static final Poses CAR_FRONT =
      new Poses(1, new Row(0.04, 22, 5), new Row(0.17, 40, 7), new Row(0.4, 12, 3));

  static final Poses TALL_FRONT = new Poses(0, new Row(0.07, 30, 7), new Row(0.35, 10, 3));

  /** The columns that traffic needs, since it never spins. */
  static final int TRAFFIC_COLUMNS = 8;

  private static final double TALLEST_CAR_METRES = 2.6;

  /** Degrees. Mirrored, these are 24 angles. A car shows the last four only as it spins. */
  private static final List<Integer> YAWS =
      List.of(0, 4, 8, 13, 19, 27, 38, 55, 80, 105, 130, 155, 180);

  /** A row would look blurred where its detail, times the metres to the car, is less than this. */
  private static final double MIN_SHARPNESS = 480;

  /** Pixels to a metre at 720p in a close-up, which has the usual row's elevation. */
  static final double CLOSE_UP_DETAIL = 116;

  /** Metres from the camera to a vehicle's near end, within which it is shown in close-up. */
  static final double CLOSE_UP_RANGE = 9;

  /** The row that a car already shows counts as this much nearer to the wanted elevation. */
  private static final double HYSTERESIS_RADIANS = 0.025;

  /** That row also counts as this many times as sharp. */
  private static final double HYSTERESIS_SHARPNESS = 1.1;

  /**
   * The pictures from one elevation.
   *
   * @param elevation radians above the ground that the vehicle stands on
   * @param detail pixels to a metre at 720p
   * @param yaws how many yaws it has, from the narrowest. Wider yaws are seen too briefly to need
   *     every elevation.
   */
  record Row(double elevation, double detail, int yaws) {}

  /** The sharpest row, which has every yaw. */
  final int usual;

  private final List<Row> rows;

  private Poses(int usual, Row... rows) {
    this.usual = usual;
    this.rows = List.of(rows);
  }

  /** Those of a vehicle that the camera does not follow. */
  static Poses of(VehicleSize model) {
    return model.height() > TALLEST_CAR_METRES ? TALL : CAR;
  }

  /** Those of any vehicle that faces the camera. Their yaws are counted from its nose. */
  static Poses frontOf(VehicleSize model) {
    return model.height() > TALLEST_CAR_METRES ? TALL_FRONT : CAR_FRONT;
  }

  boolean isFront() {
    return equals(FOLLOWED_FRONT) || equals(CAR_FRONT) || equals(TALL_FRONT);
  }

  int rows() {
    return rows.size();
  }

  Row row(int row) {
    return rows.get(row);
  }

  /** Radians. */
  static double yaw(int column) {
    return Math.toRadians(YAWS.get(column));
  }

  int columns() {
    return rows.get(usual).yaws();
  }

  /** The column nearest to a yaw in radians, from 0 up. */
  int columnFor(double yaw) {
    int column = 0;
    while (column + 1 < columns() && 2 * yaw > yaw(column) + yaw(column + 1)) {
      column++;
    }
    return column;
  }

  boolean has(int row, int column) {
    return row >= 0 && row < rows.size() && column < rows.get(row).yaws();
  }

  /**
   * The row of a column that is nearest to an elevation, of those sharp enough for a car {@code
   * range} metres away. A car keeps to the row that it {@code showed}, if that is not -1, for a
   * little longer, so that it cannot flicker between two.
   */
  int rowFor(double elevation, double range, int column, int showed) {
    int nearest = usual;
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows.size(); row++) {
      double miss =
          Math.abs(rows.get(row).elevation() - elevation)
              - (row == showed ? HYSTERESIS_RADIANS : 0);
      double sharpness = row(row).detail() * range * (row == showed ? HYSTERESIS_SHARPNESS : 1);
      if (has(row, column) && (row == usual || sharpness >= MIN_SHARPNESS) && miss < least) {
        nearest = row;
        least = miss;
      }
    }
    return nearest;
  }
}
