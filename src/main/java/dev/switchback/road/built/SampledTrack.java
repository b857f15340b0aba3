package dev.switchback.road.built;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.BadInputException;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import dev.switchback.road.shape.PointGrid;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A track held as evenly spaced points. */
public final class SampledTrack implements Track {
  /** A road that is narrower than this many metres has one lane. */
  private static final double SINGLE_TRACK = 4.5;

  /** This many bridges suggest that several laps were read as one, if they are also frequent. */
  private static final int MANY_BRIDGES = 4;

  /** Bridges are frequent if there are fewer metres of road than this for each. */
  private static final double BRIDGE_SPACING = 5000;

  private final Polyline line;
  private final int segments;
  private final double length;
  private final double step;
  private final int sectors;
  private final int lanes;

  /** The heading at each point. A lap has one more, for its return to the first point. */
  private final double[] heading;

  private final Structure[] structures;

  /** One for each segment, or a single one for the whole track. */
  private final RoadAttributes[] attributes;

  private final Margins left;
  private final Margins right;
  private final @Nullable Origin origin;

  /** Takes over an evenly spaced line. */
  public SampledTrack(Polyline line, int sectors) {
    this(line, sectors, openGround(line), true);
  }

  /**
   * Takes over an evenly spaced line that was read from a file, and may go back over its points.
   */
  public SampledTrack(Polyline line, int sectors, boolean retraced, Origin origin) {
    this(line, sectors, openGround(line), true, retraced, origin, RoadAttributes.USUAL);
  }

  /** Takes over an evenly spaced line, and the structure at each of its points. */
  public SampledTrack(Polyline line, int sectors, Structure[] structures, boolean walled) {
    this(line, sectors, structures, walled, false, null, RoadAttributes.USUAL);
  }

  private SampledTrack(
      Polyline line,
      int sectors,
      Structure[] structures,
      boolean walled,
      boolean retraced,
      @Nullable Origin origin,
      RoadAttributes... attributes) {
    this.attributes = attributes;
    this.line = line;
    this.sectors = sectors;
    this.structures = structures;
    segments = line.segments();
    length = line.length();
    step = length / segments;
    heading = line.headings();
    int bridges = Bridges.build(line, structures, retraced);
    this.origin =
        origin == null || bridges == 0
            ? origin
            : origin.withNote(
                "built "
                    + Words.count(bridges, "bridge", "bridges")
                    + " where the road crosses itself"
                    + (bridges >= MANY_BRIDGES && length / bridges < BRIDGE_SPACING
                        ? "; so many suggest that several laps or rides were read as one road, and the key line or a shorter log may part them"
                        : ""));
    PointGrid grid = new PointGrid(line, 2 * Margins.REACH, 2 * Margins.STRIDE);
    left = new Margins(line, grid, heading, structures, Side.LEFT, walled);
    right = new Margins(line, grid, heading, structures, Side.RIGHT, walled);
    double meanWidth = line.meanWidth();
    lanes = meanWidth < SINGLE_TRACK ? 1 : clamp((int) Math.round(meanWidth / 4), 2, 10);
  }

  /** A copy of the centre line and its edges. */
  Polyline copyOfLine() {
    return line.pick(line.size(), line.closed, i -> i);
  }

  /**
   * The same road from a file, with other edges and with attributes for each segment. It keeps its
   * bridges.
   */
  SampledTrack withEdges(Polyline edged, RoadAttributes[] others, Origin from) {
    return new SampledTrack(edged, sectors, structures.clone(), true, true, from, others);
  }

  /** Where its plan lies on the Earth; null if that is not known. */
  public @Nullable TangentPlane plane() {
    return origin == null ? null : origin.plane();
  }

  /**
   * The distance between {@code from} and {@code to} at which the centre line is nearest to a
   * point.
   */
  public double nearestTo(double x, double y, double from, double to) {
    double first = line.closed ? from : clamp(from, 0, length);
    double last = line.closed ? Math.min(to, from + length) : clamp(to, 0, length);
    double nearest = first;
    double least = Double.POSITIVE_INFINITY;
    for (double at = first; at < last; ) {
      double end = Math.min(last, at + step);
      double east = x(end) - x(at);
      double north = y(end) - y(at);
      double share = ((x - x(at)) * east + (y - y(at)) * north) / (east * east + north * north);
      double foot = lerp(at, end, share > 0 ? Math.min(1, share) : 0);
      double gap = Maths.length(x - x(foot), y - y(foot));
      if (gap < least) {
        least = gap;
        nearest = foot;
      }
      // The road cannot come nearer by more than a metre in each metre, so some of it is skipped.
      at = Math.max(end, foot + gap - least);
    }
    return nearest;
  }

  Optional<Origin> origin() {
    return Optional.ofNullable(origin);
  }

  public static Structure[] openGround(Polyline line) {
    Structure[] structures = new Structure[line.size()];
    Arrays.fill(structures, Structure.NONE);
    return structures;
  }

  /**
   * Samples a stretch of another road, and works out its plan from its headings. As a lap, it must
   * end where it starts.
   */
  public static SampledTrack copyOf(Road road, double from, double length, boolean lap) {
    int count = (int) Math.round(length / 2);
    double step = length / count;
    Polyline line = new Polyline(count + 1, false);
    Structure[] structures = new Structure[count + 1];
    for (int i = 0; i <= count; i++) {
      double distance = from + i * step;
      if (i > 0) {
        double heading = Check.finite("the road's heading", road.heading(distance - step / 2));
        line.x[i] = line.x[i - 1] + step * Maths.sin(heading);
        line.y[i] = line.y[i - 1] + step * Maths.cos(heading);
      }
      line.z[i] = Check.finite("the road's height", road.height(distance));
      line.left[i] = Check.finite("the road's left edge", road.edge(distance, Side.LEFT));
      line.right[i] = Check.finite("the road's right edge", road.edge(distance, Side.RIGHT));
      structures[i] = road.structure(distance);
    }
    RoadAttributes[] attributes = new RoadAttributes[count];
    for (int i = 0; i < count; i++) {
      RoadAttributes here = RoadAttributes.of(road, from + i * step);
      attributes[i] = i > 0 && here.equals(attributes[i - 1]) ? attributes[i - 1] : here;
    }
    return lap
        ? new SampledTrack(
            joined(line), 3, Arrays.copyOf(structures, count), true, false, null, attributes)
        : new SampledTrack(line, 3, structures, false, false, null, attributes);
  }

  /** Makes a loop of a line whose ends nearly meet, by sharing out the gap. */
  private static Polyline joined(Polyline line) {
    int last = line.size() - 1;
    double gap = Maths.length(line.distance(0, last), line.z[last] - line.z[0]);
    double turn = Math.toDegrees(wrapAngle(line.bearing(last - 1, last) - line.bearing(0, 1)));
    if (gap > line.length() / 100 || Math.abs(turn) > 10) {
      throw new BadInputException(
          "the road ends "
              + Math.round(gap)
              + " m from its start and "
              + Math.round(Math.abs(turn))
              + " degrees off its heading; a lap must close within 1% of its length and 10 degrees");
    }
    for (double[] values : List.of(line.x, line.y, line.z)) {
      double miss = values[last] - values[0];
      Arrays.setAll(values, i -> values[i] - miss * i / last);
    }
    return line.pick(last, true, i -> i);
  }

  /** A distance measured in segments, from 0 to the number of segments. */
  private double inSegments(double distance) {
    return (line.closed ? wrap(distance, length) : clamp(distance, 0, length)) / step;
  }

  private int segment(double position) {
    return Math.min(segments - 1, (int) (position + 1e-9));
  }

  private double interpolate(double[] values, double distance) {
    double position = inSegments(distance);
    int i = segment(position);
    return lerp(values[i], values[i + 1 < values.length ? i + 1 : 0], position - i);
  }

  private double beyondEnds(double distance) {
    return line.closed ? 0 : distance - clamp(distance, 0, length);
  }

  @Override
  public double heading(double distance) {
    return interpolate(heading, distance);
  }

  @Override
  public double curvature(double distance) {
    int i = segment(inSegments(distance));
    return beyondEnds(distance) != 0 ? 0 : (heading[i + 1] - heading[i]) / step;
  }

  @Override
  public double height(double distance) {
    return interpolate(line.z, distance);
  }

  @Override
  public double edge(double distance, Side side) {
    return interpolate(side == Side.LEFT ? line.left : line.right, distance);
  }

  @Override
  public double width(double distance) {
    return interpolate(line.left, distance) + interpolate(line.right, distance);
  }

  private RoadAttributes attributesAt(double distance) {
    return attributes[attributes.length == 1 ? 0 : segment(inSegments(distance))];
  }

  @Override
  public int lanes(double distance) {
    int given = attributesAt(distance).lanes();
    return given > 0 ? given : lanes;
  }

  @Override
  public int oncomingLanes(double distance) {
    return attributesAt(distance).oncomingLanes();
  }

  @Override
  public @Nullable Paving paving(double distance) {
    return attributesAt(distance).paving();
  }

  @Override
  public @Nullable String land(double distance, Side side) {
    return side == Side.LEFT
        ? attributesAt(distance).leftLand()
        : attributesAt(distance).rightLand();
  }

  @Override
  public Structure structure(double distance) {
    return beyondEnds(distance) != 0 ? Structure.NONE : structures[segment(inSegments(distance))];
  }

  @Override
  public double wall(double distance, Side side) {
    return left.wall.length > 0
        ? interpolate((side == Side.LEFT ? left : right).wall, distance)
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isClear(double distance, double offset) {
    return Math.min(Math.abs(offset), Margins.REACH)
        <= (offset < 0 ? left : right).clearanceAt(segment(inSegments(distance)));
  }

  @Override
  public double length() {
    return length;
  }

  @Override
  public boolean closed() {
    return line.closed;
  }

  @Override
  public int sectors() {
    return sectors;
  }

  @Override
  public double segmentLength() {
    return step;
  }

  @Override
  public int segments() {
    return segments;
  }

  @Override
  public double x(double distance) {
    return interpolate(line.x, distance) + beyondEnds(distance) * Maths.sin(heading(distance));
  }

  @Override
  public double y(double distance) {
    return interpolate(line.y, distance) + beyondEnds(distance) * Maths.cos(heading(distance));
  }
}
