package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Polyline;
import dev.switchback.sim.Handling;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The line of least curvature round a track, and how fast each part of it can be taken. Immutable.
 */
public final class RacingLine {
  /** From the line to the edge for a driver, in metres: half a car and a little. */
  public static final double DRIVING_MARGIN = 1.25;

  /** The share of the brakes that a driver plans to use. */
  static final double BRAKING = 0.8 * Handling.BRAKING;

  private static final double SPACING_METRES = 4;

  /** The corridor reaches at least this far to each side of the centre line. */
  private static final double MIN_ROOM_METRES = 0.2;

  private final boolean closed;
  private final double length;
  private final double spacing;
  private final transient double[] offsets;
  private final transient double[] curvatures;

  /**
   * The speed squared over the grip. Cornering and braking both scale with grip, so one profile
   * serves every car.
   */
  private final transient double[] profile;

  /** The same for a driver who drifts the tight corners. */
  private final transient double[] driftProfile;

  public RacingLine(Track track, double margin) {
    closed = track.closed();
    length = track.length();
    int segments = (int) Math.ceil(length / SPACING_METRES);
    spacing = length / segments;
    Polyline centre = new Polyline(closed ? segments : segments + 1, closed);
    double[] heading = new double[centre.size()];
    for (int i = 0; i < centre.size(); i++) {
      centre.x[i] = track.x(i * spacing);
      centre.y[i] = track.y(i * spacing);
      centre.left[i] = Math.max(MIN_ROOM_METRES, track.edge(i * spacing, Side.LEFT) - margin);
      centre.right[i] = Math.max(MIN_ROOM_METRES, track.edge(i * spacing, Side.RIGHT) - margin);
      heading[i] = track.heading(i * spacing);
    }
    MinimumCurvature solver = new MinimumCurvature(centre, heading);
    offsets = solver.solve();
    Polyline path = solver.path();
    curvatures =
        IntStream.range(0, path.size())
            .mapToDouble(
                i -> 2 * path.turn(i) / (path.distance(i - 1, i) + path.distance(i, i + 1)))
            .toArray();
    double[] radii = Arrays.stream(curvatures).map(bend -> 1 / (Math.abs(bend) + 1e-4)).toArray();
    driftProfile =
        braked(Arrays.stream(radii).map(radius -> radius * Drifting.gain(radius)).toArray(), path);
    profile = braked(radii, path);
  }

  /** Lowers each point's limit to what can be braked from in time for the next. */
  private static double[] braked(double[] limits, Polyline path) {
    for (int i = (path.closed ? 2 * limits.length : limits.length - 1) - 1; i >= 0; i--) {
      limits[path.index(i)] =
          Math.min(
              limits[path.index(i)],
              limits[path.index(i + 1)] + 2 * BRAKING * path.distance(i, i + 1));
    }
    return limits;
  }

  public double offset(double distance) {
    return at(offsets, distance);
  }

  double curvature(double distance) {
    return at(curvatures, distance);
  }

  double speed(double distance, double grip) {
    return Math.sqrt(grip * at(profile, distance));
  }

  double driftSpeed(double distance, double grip) {
    return Math.sqrt(grip * at(driftProfile, distance));
  }

  private double at(double[] values, double distance) {
    double place = (closed ? wrap(distance, length) : clamp(distance, 0, length)) / spacing;
    int i = Math.min(values.length - 1, (int) place);
    return lerp(values[i], values[i + 1 < values.length ? i + 1 : closed ? 0 : i], place - i);
  }
}
