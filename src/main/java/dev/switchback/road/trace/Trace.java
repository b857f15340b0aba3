package dev.switchback.road.trace;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Survey;
import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Maths;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Points as a file gives them, in degrees or in a plane. A value that is not known is NaN, and a
 * channel with no known value takes no memory.
 */
public final class Trace {
  /**
   * What is known of a point. X is east or longitude, and Y north or latitude. LEFT and RIGHT are
   * the distances to the road's edges.
   */
  public enum Channel {
    X,
    Y,
    HEIGHT,
    LEFT,
    RIGHT,
    SECONDS,
    LAP
  }

  private static final Channel[] CHANNELS = Channel.values();

  private static final double SECONDS_PER_YEAR = 365.25 * 86_400;

  private static final double YEAR_2000 = epochSecondsOf(2000);

  private static final double YEAR_2100 = epochSecondsOf(2100);

  private final double[][] values = new double[CHANNELS.length][0];
  private int capacity = 4;
  private int size;
  private boolean geographic;

  public Trace(boolean geographic) {
    this.geographic = geographic;
  }

  private static double epochSecondsOf(int year) {
    return (double) LocalDate.of(year, 1, 1).toEpochSecond(LocalTime.MIDNIGHT, ZoneOffset.UTC);
  }

  public int size() {
    return size;
  }

  public boolean isGeographic() {
    return geographic;
  }

  /** Says what X and Y are from now on, without changing them. */
  public void setGeographic(boolean geographic) {
    this.geographic = geographic;
  }

  /** Adds a point, and returns its index. */
  public int add(double x, double y) {
    if (size == capacity) {
      capacity += capacity / 2;
      Arrays.setAll(values, c -> values[c].length == 0 ? values[c] : grown(values[c]));
    }
    set(Channel.X, size, x);
    set(Channel.Y, size, y);
    return size++;
  }

  private double[] grown(double[] channel) {
    double[] larger = Arrays.copyOf(channel, capacity);
    Arrays.fill(larger, channel.length, capacity, Double.NaN);
    return larger;
  }

  @SuppressWarnings("EnumOrdinal")
  private static int slot(Channel channel) {
    return channel.ordinal();
  }

  public boolean has(Channel channel) {
    return values[slot(channel)].length > 0;
  }

  public double get(Channel channel, int i) {
    return has(channel) ? values[slot(channel)][i] : Double.NaN;
  }

  public void set(Channel channel, int i, double value) {
    if (!has(channel)) {
      if (Double.isNaN(value)) {
        return;
      }
      values[slot(channel)] = grown(values[slot(channel)]);
    }
    values[slot(channel)][i] = value;
  }

  public void swap(Channel one, Channel other) {
    double[] held = values[slot(one)];
    values[slot(one)] = values[slot(other)];
    values[slot(other)] = held;
  }

  /** Multiplies every value of some channels. */
  public void scale(double factor, Channel... channels) {
    for (Channel channel : channels) {
      double[] scaled = values[slot(channel)];
      Arrays.setAll(scaled, i -> scaled[i] * factor);
    }
  }

  public double x(int i) {
    return get(Channel.X, i);
  }

  public double y(int i) {
    return get(Channel.Y, i);
  }

  /** Metres east from a point of this trace to a point of another. */
  double east(int from, Trace other, int to) {
    return geographic
        ? Maths.shortest(other.x(to) - x(from), 360) * Earth.degreeEast((y(from) + other.y(to)) / 2)
        : other.x(to) - x(from);
  }

  double north(int from, Trace other, int to) {
    return (other.y(to) - y(from)) * (geographic ? Earth.degreeNorth(y(from)) : 1);
  }

  double distance(int from, Trace other, int to) {
    return Maths.length(east(from, other, to), north(from, other, to));
  }

  public double distance(int from, int to) {
    return distance(from, this, to);
  }

  /** The direction from one point to another, clockwise from north. */
  double bearing(int from, int to) {
    return StrictMath.atan2(east(from, this, to), north(from, this, to));
  }

  /**
   * Walks from one index towards {@code limit}, and returns the first point that is {@code
   * distance} away, or else the limit.
   */
  int firstBeyond(int from, int limit, double distance) {
    int i = from;
    while (i != limit && distance(from, i) < distance) {
      i += Integer.signum(limit - from);
    }
    return i;
  }

  /** The length of the path between two points, of which the first is the earlier. */
  double length(int from, int to) {
    double length = 0;
    for (int i = from; i < to; i++) {
      length += distance(i, i + 1);
    }
    return length;
  }

  public double length() {
    return length(0, size - 1);
  }

  /** The time between two points, across midnight or a timer that is reset; 0 without times. */
  double seconds(int from, int to) {
    double total = 0;
    double tick = 0;
    double last = Double.NaN;
    for (int i = from; i <= to; i++) {
      double now = get(Channel.SECONDS, i);
      if (!Double.isNaN(now)) {
        tick = now >= last ? now - last : tick;
        total += tick;
        last = now;
      }
    }
    return total;
  }

  /**
   * Whether a point's time has a date, and so counts from 1970. Times with no date are far smaller.
   */
  boolean isDated(int i) {
    double seconds = get(Channel.SECONDS, i);
    return seconds > YEAR_2000 && seconds < YEAR_2100;
  }

  /**
   * The month of a point, from 1 to 12; 0 if it has no date. It counts twelfths of a mean year,
   * which is right to within three days. A true calendar would change the landscapes of stored
   * replays.
   */
  int month(int i) {
    return isDated(i)
        ? 1 + (int) (12 * ((get(Channel.SECONDS, i) - YEAR_2000) / SECONDS_PER_YEAR % 1))
        : 0;
  }

  /** The metres from a point of another trace to the nearest place on this one. */
  double distanceFrom(Trace other, int point) {
    Coordinate origin = new Coordinate(0, 0);
    Coordinate before = new Coordinate(other.east(point, this, 0), other.north(point, this, 0));
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < size; i++) {
      Coordinate at = new Coordinate(other.east(point, this, i), other.north(point, this, i));
      nearest = Math.min(nearest, Distance.pointToSegment(origin, before, at));
      before = at;
    }
    return nearest;
  }

  /** Whether this keeps within some metres of another, at each quarter of its length. */
  boolean follows(Trace other, double metres) {
    int[] points = thinned(length() / 100);
    return IntStream.of(1, 2, 3)
        .allMatch(
            quarter -> other.distanceFrom(this, points[quarter * points.length / 4]) < metres);
  }

  /**
   * The indices of the first point, the last, and each one between that is at least {@code
   * distance} from the previous one kept.
   */
  public int[] thinned(double distance) {
    IntStream.Builder kept = IntStream.builder().add(0);
    for (int i = 1, last = 0; i < size; i++) {
      if (i == size - 1 || distance(last, i) >= distance) {
        kept.add(i);
        last = i;
      }
    }
    return kept.build().toArray();
  }

  /** Adds another trace's points from one to another, both included, forwards or backwards. */
  void append(Trace source, int from, int to) {
    for (int k = 0; k <= Math.abs(to - from); k++) {
      append(source, from + k * Integer.signum(to - from));
    }
  }

  private void append(Trace source, int i) {
    int added = add(source.x(i), source.y(i));
    for (Channel channel : CHANNELS) {
      set(channel, added, source.get(channel, i));
    }
  }

  /** A new trace of this one's points, picked by index. */
  Trace pick(int count, IntUnaryOperator source) {
    Trace picked = new Trace(geographic);
    picked.capacity = Math.max(count, 4);
    for (int i = 0; i < count; i++) {
      picked.append(this, source.applyAsInt(i));
    }
    return picked;
  }

  /** The trace without some points; itself if that is none. */
  public Trace without(IntPredicate dropped) {
    int[] kept = IntStream.range(0, size).filter(dropped.negate()).toArray();
    return kept.length == size ? this : pick(kept.length, i -> kept[i]);
  }

  /**
   * The points as an open line in metres. Unknown values are filled in from their neighbours; with
   * none, heights are 0 and edges NaN.
   */
  Polyline toPolyline() {
    Polyline line = new Polyline(size, false);
    Survey.fill(line.x, this::x, 0);
    Survey.fill(line.y, this::y, 0);
    Survey.fill(line.z, i -> get(Channel.HEIGHT, i), 0);
    Survey.fill(line.left, i -> get(Channel.LEFT, i), Double.NaN);
    Survey.fill(line.right, i -> get(Channel.RIGHT, i), Double.NaN);
    if (geographic) {
      Earth.flatten(line.x, line.y, size);
    }
    return line;
  }

  /**
   * Projects degrees to metres from the first point, and returns the plane used; null if it was in
   * a plane already.
   */
  @Nullable TangentPlane flatten() {
    if (!geographic) {
      return null;
    }
    geographic = false;
    return Earth.flatten(values[slot(Channel.X)], values[slot(Channel.Y)], size);
  }
}
