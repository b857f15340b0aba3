package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.BadInputException;
import dev.switchback.projection.view.Lens;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Words;
import java.util.function.Predicate;

/**
 * The centre line as the camera sees it: a node for each segment, with x to the right, y up and z
 * ahead. The heading is softened so that z always grows, which gives each depth one height of
 * ground and each row of the picture one span of road.
 */
public final class Spine {

  /** Radians. The softened heading approaches this and never reaches it. */
  private static final double WIDEST_TURN = Math.toRadians(80);

  /** Metres of road behind the camera, whose side a turned camera can still see. */
  private static final double BEHIND = 24;

  /** The same with land, which needs more so that its longest facets have both ends. */
  private static final double BEHIND_WITH_LAND = 100;

  /** The share of the draw distance from which the road and what stands by it fade out. */
  private static final double FADE_START = 0.72;

  /** Metres by which the view lengthens for each metre driven after a fork. */
  private static final double OPENING = 0.9;

  /** Metres after which a fork that has been passed is forgotten. */
  private static final double FORK_MEMORY = 1000;

  /** Beyond the last node, level ground runs on to this depth in metres. */
  private static final double HORIZON = 1e6;

  public final OtherBranch other = new OtherBranch(this);

  private final Road road;
  private final SectionStream stream;
  private final double lapLength;
  private final double behindMetres;

  /** Metres from one node to the next. */
  public final double step;

  /** The nodes are 0 to {@code last}; one more lies at the horizon. */
  public int last;

  /** The segment of node 0. */
  public long firstSegment;

  /** The camera's place among the nodes, with its fraction. */
  public double cameraAt;

  /** The direction in which the camera looks, clockwise from north. */
  public double heading;

  /** Whether any of the land in view has a shape. */
  public boolean shaped;

  /** Which of the roadside's sprites are left out. */
  public Predicate<Placement> omitted = standing -> false;

  /**
   * 1, or -1 looking backwards: the nodes then follow the mirror image, whose distances are
   * negated.
   */
  public int direction = 1;

  private double cameraDistance;
  public double cameraOffset;
  public double drawDistance;
  private double[] turn = new double[0];
  private double[] rise = turn;
  public Section[] sections = new Section[0];
  public double[] x = turn, y = turn, z = turn, sin = turn, cos = turn;

  /**
   * The highest row that the ground has reached by each node: what lies below it, further on, is
   * hidden.
   */
  public double[] clip = turn;

  /**
   * The lowest that the road has been since the camera. Seas and valleys are measured from this, so
   * that none climbs a hill.
   */
  public double[] lowest = turn;

  public Spine(SceneLayout layout) {
    road = layout.road();
    stream = new SectionStream(layout);
    step = layout.road().segmentLength();
    behindMetres = layout.hasLand() ? BEHIND_WITH_LAND : BEHIND;
    lapLength = layout.road().closed() ? layout.road().length() : 0;
  }

  public void walk(Camera camera) {
    stream.face(camera.backwards());
    direction = camera.backwards() ? -1 : 1;
    cameraDistance = direction * camera.distance();
    cameraOffset = camera.offset();
    drawDistance = Math.min(camera.drawDistance(), reachAtFork());
    double segment = Math.floor(cameraDistance / step);
    int behind = (int) Math.ceil(behindMetres / step);
    firstSegment = (long) segment - behind;
    cameraAt = behind + clamp((cameraDistance - segment * step) / step, 0, 1);
    last = behind + (int) Math.ceil(drawDistance / step) + 1;
    reserve(last + 2);
    sumHeadings(camera, behind);
    stepOut(camera, behind);
    other.reflect();
    if (shaped) {
      sinkFarEnd(behind, -camera.height());
    }
  }

  private void reserve(int count) {
    stream.reserve(count);
    if (count > x.length) {
      sections = new Section[count];
      turn = new double[count];
      rise = new double[count];
      x = new double[count];
      y = new double[count];
      z = new double[count];
      sin = new double[count];
      cos = new double[count];
      clip = new double[count];
      lowest = new double[count];
    }
  }

  /**
   * Sums the turns, then counts them from the camera's own fraction of its segment, so that nothing
   * jumps.
   */
  private void sumHeadings(Camera camera, int behind) {
    sections[0] = stream.at(firstSegment);
    turn[0] = 0;
    shaped = false;
    for (int i = 1; i <= last; i++) {
      sections[i] = stream.at(firstSegment + i);
      double change = sections[i].heading - sections[i - 1].heading;
      rise[i] = (sections[i].height - sections[i - 1].height) * camera.exaggeration();
      shaped |= sections[i].relief > 0;
      turn[i] = turn[i - 1] + (Math.abs(change) < Math.PI ? change : wrapAngle(change));
    }
    double facing = lerp(turn[behind], turn[behind + 1], cameraAt - behind) + camera.yaw();
    heading = sections[behind].heading + facing - turn[behind];
    for (int i = 0; i <= last; i++) {
      sin[i] = softenedSine(turn[i] - facing);
      cos[i] = Math.sqrt(1 - sin[i] * sin[i]);
    }
  }

  /**
   * The sine of turn / (1 + (turn / WIDEST_TURN)^4)^(1/4). The angle is small enough for a short
   * series, good to 2e-6.
   */
  private static double softenedSine(double turn) {
    double squared = turn * turn * (1 / (WIDEST_TURN * WIDEST_TURN));
    double t = turn / Math.sqrt(Math.sqrt(1 + squared * squared));
    double s = t * t;
    return t + t * s * (-1 / 6.0 + s * (1 / 120.0 + s * (-1 / 5040.0 + s * (1 / 362880.0))));
  }

  private void stepOut(Camera camera, int behind) {
    x[0] = 0;
    y[0] = 0;
    z[0] = 0;
    for (int i = 1; i <= last; i++) {
      double across = sin[i - 1] + sin[i];
      double ahead = cos[i - 1] + cos[i];
      // The sum of two unit tangents is a little short of 2; this restores the chord of their arc.
      double scale = step * (2 / 3.0 - (across * across + ahead * ahead) * (1 / 24.0));
      x[i] = x[i - 1] + across * scale;
      z[i] = z[i - 1] + ahead * scale;
      // Where softening squeezes depth, height is squeezed with it, or a gentle hill would stand
      // like a wall.
      y[i] =
          y[i - 1]
              + rise[i] * clamp(ahead * 0.54, 0, 1) * Math.max(opacityAt(i), sections[i].relief);
    }
    double share = cameraAt - behind;
    double originX =
        alongArc(x, sin, behind, share)
            + camera.offset() * lerp(cos[behind], cos[behind + 1], share);
    double originZ =
        alongArc(z, cos, behind, share)
            - camera.offset() * lerp(sin[behind], sin[behind + 1], share);
    for (int i = 0; i <= last; i++) {
      x[i] -= originX;
      z[i] -= originZ;
    }
    sections[last + 1] = sections[last];
    y[last + 1] = y[last];
    z[last + 1] = HORIZON;
    double originY = groundAt(0, nodeAt(0, behind)) + camera.height();
    for (int i = 0; i <= last + 1; i++) {
      y[i] -= originY;
    }
  }

  /**
   * The metres that can be seen. The view ends where the next fork's branches do, because the road
   * beyond depends on the player's choice. After the fork it lengthens again.
   */
  private double reachAtFork() {
    double fork = nextFork(direction * cameraDistance - FORK_MEMORY);
    if (Double.isInfinite(fork)) {
      return fork;
    }
    stream.follow(fork, road.branch(fork));
    if (direction < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double next = nextFork(cameraDistance);
    return Road.FORK_LENGTH
        + Math.min(
            next - cameraDistance,
            fork < cameraDistance ? OPENING * (cameraDistance - fork) : next - cameraDistance);
  }

  private double nextFork(double distance) {
    double fork = road.nextFork(distance);
    if (!(fork >= distance)) {
      throw new BadInputException(
          "the road's next fork from "
              + Words.number(Math.rint(distance))
              + " m is at "
              + Words.number(fork)
              + " m; a Road must give one that is not behind, or infinity if none is left");
    }
    return fork;
  }

  /**
   * Lets the road go down over the horizon, to the level of the ground beyond the draw distance.
   */
  private void sinkFarEnd(int behind, double underCamera) {
    double low = underCamera;
    for (int i = 0; i <= last; i++) {
      low = i > behind ? Math.min(low, y[i]) : low;
      lowest[i] = low;
      double sunk = (1 - opacityAt(i)) * sections[i].relief;
      y[i] = sunk > 0 ? lerp(y[i], farLevel(i), sunk) : y[i];
    }
    y[last + 1] = y[last];
  }

  /** The height that the ground beyond the draw distance would have, if that ended at a node. */
  public double farLevel(int node) {
    return lowest[node]
        - Math.max(sections[node].left.profile.farDepth, sections[node].right.profile.farDepth);
  }

  /** Lifts the camera, by lowering all that it sees. */
  public void raiseCamera(double metres) {
    for (int i = 0; i <= last + 1; i++) {
      y[i] -= metres;
      lowest[i] -= metres;
    }
  }

  /** A coordinate part of the way from one node to the next, on the arc and not the chord. */
  public double alongArc(double[] coordinate, double[] tangent, int node, double share) {
    return lerp(coordinate[node], coordinate[node + 1], share)
        - step * share * (1 - share) * (tangent[node + 1] - tangent[node]) / 2;
  }

  /** The opacity of what lies at a node: 1 up close, and 0 at the draw distance. */
  public double opacityAt(double node) {
    double ahead = (node - cameraAt) * step;
    return ahead < FADE_START * drawDistance
        ? 1
        : smoothstep(drawDistance, FADE_START * drawDistance, ahead);
  }

  /**
   * The place among the nodes of a distance along the road. On a lap it is the next time that the
   * road gets there.
   */
  public double placeOf(double distance) {
    double ahead = direction * distance - cameraDistance;
    return cameraAt + (lapLength > 0 ? wrap(ahead + BEHIND, lapLength) - BEHIND : ahead) / step;
  }

  /** The nodes in one lap; 0 on any other road. */
  public double lapPlaces() {
    return lapLength / step;
  }

  /** The last node that is no deeper than {@code depth}, found by walking from a node nearby. */
  public int nodeAt(double depth, int nearby) {
    // Where the road has turned away its nodes crowd together in depth, so start from an estimate.
    int node = clamp(nearby + (int) ((depth - z[nearby]) / (z[nearby + 1] - z[nearby])), 0, last);
    while (node > 0 && z[node] > depth) {
      node--;
    }
    while (node < last && z[node + 1] <= depth) {
      node++;
    }
    return node;
  }

  /** The height of the ground at a depth, given the node before it. */
  public double groundAt(double depth, int node) {
    return lerp(y[node], y[node + 1], (depth - z[node]) / (z[node + 1] - z[node]));
  }

  /**
   * The height of the clip line at a depth, given the node before it: the ground's, or a crest's
   * shadow.
   */
  public double clipHeight(double depth, int node, Lens lens) {
    double ground = groundAt(depth, node);
    return depth > Lens.NEAR
        ? Math.max(ground, (lens.horizonY - clip[node]) * depth / lens.focal)
        : ground;
  }

  /** The place among the nodes of the draw distance. */
  public double endPlace() {
    return cameraAt + drawDistance / step;
  }

  /**
   * The place among the nodes of something that stands in a node's section. It is counted from its
   * own segment, so that a short lap shows it each time round.
   */
  public double placeOf(Placement placement, int node) {
    return node + direction * placement.distance() * (1 / step) - (double) sections[node].segment;
  }
}
