package dev.switchback.course.layout;

import static java.util.Objects.requireNonNull;

import dev.switchback.course.Barriers;
import dev.switchback.course.Gates;
import dev.switchback.course.Trackside;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Furnishing;
import dev.switchback.course.biome.Succession;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;

/** Stands signs and grandstands by the road, and gantries, pylons and tunnels' mouths across it. */
public final class RoadFurniture {
  /** The marks before a two-way stretch lie on multiples of this many metres. */
  public static final double TWO_WAY_BLOCK = 16;

  /** Blocks from the first warning signs to a two-way stretch. */
  private static final int TWO_WAY_SIGN_BLOCKS = 11;

  /** A sign that is no higher than this, in metres, gives way to a car. */
  private static final double LOOSE_HEIGHT = 5.6;

  /** The radius that a car hits, as a share of a sign's width. */
  private static final double SOLID_SHARE = 0.3;

  /** Metres from the centre line that are kept for the grandstands. */
  private static final double STANDS_DEPTH = 42;

  /** Metres from the first gantry to its fork. */
  public static final double FIRST_FORK_GANTRY = 190;

  /** Metres from the last gantry to its fork. */
  private static final double LAST_FORK_GANTRY = 60;

  /** Metres from the road up to the boards of such a gantry. */
  private static final double FORK_CLEARANCE = 6.4;

  /** The height of those boards in metres. The posts reach to their tops. */
  public static final double FORK_BOARD = 2.7;

  /** The thickness of a post in metres, which is also the radius that a car hits. */
  private static final double POST_THICKNESS = 0.36;

  /** The height of the buffer between a fork's branches, in metres. */
  private static final double NOSE_HEIGHT = 4;

  /** The radius of that buffer, in metres. */
  private static final double NOSE_SOLID = 0.55;

  /**
   * A piece that stands astride the road.
   *
   * @param height metres
   * @param spread its width over that of its opening
   */
  private record Overhead(double height, double spread) {}

  private static final Overhead GANTRY = new Overhead(9, 1.12);
  private static final Overhead PYLON = new Overhead(24, 1.17);
  private static final Overhead PORTAL = new Overhead(Barriers.TUNNEL_HEIGHT * 1.36, 1.19);
  private static final Overhead HILL = new Overhead(Barriers.TUNNEL_HEIGHT * 6.6, 8.2);
  private static final Overhead DECK = new Overhead(Barriers.TUNNEL_HEIGHT * 1.68, 7.8);

  /**
   * A piece that stands beside the road.
   *
   * @param gap metres beyond the nearest place where furniture may stand
   * @param height metres
   */
  record Roadside(double gap, double height) {}

  private static final Roadside TWO_WAY_SIGN = new Roadside(1.4, 5.2);
  private static final Roadside GRANDSTAND = new Roadside(14, 12);
  private static final Roadside FLOODLIGHT = new Roadside(2.6, 16);
  private static final Roadside FLAG = new Roadside(1, 5.5);

  /** Metres from one pylon to the next on a bridge. */
  private static final double BRIDGE_PYLON_SPACING = 64;

  /** The same on an overpass. */
  private static final double OVERPASS_PYLON_SPACING = 30;

  /** Metres from one grandstand to the next. A floodlight stands in every other gap. */
  private static final double STAND_SPACING = 36;

  /** Metres from one flag to the next. */
  public static final double FLAG_SPACING = 12;

  /** Metres from a tunnel's wall to the middle of a sign on it. */
  private static final double OFF_WALL = 0.2;

  private final Road road;
  private final Succession<Biome> biomes;
  private final Barriers barriers;
  private final double step;

  /** Whether there are gantries and grandstands. */
  private final boolean raced;

  RoadFurniture(Road road, Succession<Biome> biomes, Barriers barriers, boolean raced) {
    this.road = road;
    this.biomes = biomes;
    this.barriers = barriers;
    this.raced = raced;
    step = road.segmentLength();
  }

  /** Adds what belongs to a fork in the segment that begins at {@code start}. */
  void furnishFork(double start, ObstacleList into) {
    double fork = road.nextFork(start);
    double ahead = fork - start;
    if (isInSegment(ahead, 0) && has(Furnishing.FORK_NOSE, start)) {
      add(Furnishing.FORK_NOSE, fork, 0, NOSE_HEIGHT, 2 * NOSE_SOLID, into).solid = NOSE_SOLID;
    } else if ((isInSegment(ahead, FIRST_FORK_GANTRY) || isInSegment(ahead, LAST_FORK_GANTRY))
        && has(Furnishing.FORK_POST, start)) {
      double reach = road.edge(start, Side.LEFT) + Barriers.SHOULDER + 1;
      for (int sign = -1; sign <= 1; sign += 2) {
        add(
                    Furnishing.FORK_POST,
                    start,
                    sign * reach,
                    FORK_CLEARANCE + FORK_BOARD,
                    POST_THICKNESS,
                    into)
                .solid =
            POST_THICKNESS;
      }
    }
  }

  /**
   * Whether the place {@code before} metres before a fork is in the segment that starts {@code
   * ahead} metres before it.
   */
  private boolean isInSegment(double ahead, double before) {
    return ahead >= before && ahead < before + step;
  }

  /** Adds what belongs to structures and to racing; {@code flat} says that there is no land. */
  void furnish(double start, boolean flat, ObstacleList into) {
    Structure structure = road.structure(start);
    if (structure.covered()) {
      if (!road.structure(start - step).covered()) {
        mouth(start, flat, into);
      }
      return;
    }
    if (structure != Structure.NONE
        && falls(
            start, structure == Structure.BRIDGE ? BRIDGE_PYLON_SPACING : OVERPASS_PYLON_SPACING)) {
      overhead(Furnishing.PYLON, start, PYLON, into);
    }
    if (raced) {
      gantry(start, into);
    }
    if (structure == Structure.NONE && nearLine(start)) {
      paddock(start, Side.LEFT, into);
      paddock(start, Side.RIGHT, into);
    }
  }

  /** Adds the mouth of the tunnel at a distance. */
  public void mouth(double start, boolean flat, ObstacleList into) {
    if (road.structure(start) != Structure.TUNNEL) {
      overhead(Furnishing.DECK, start, DECK, into);
      return;
    }
    if (flat) {
      overhead(Furnishing.HILL, start, HILL, into);
    }
    overhead(Furnishing.PORTAL, start, PORTAL, into);
  }

  void warnOfTwoWay(double start, ObstacleList into) {
    if (!falls(start, TWO_WAY_BLOCK)) {
      return;
    }
    int blocks = blocksToTwoWay(start);
    if ((blocks == 1 || blocks == TWO_WAY_SIGN_BLOCKS) && !road.structure(start).covered()) {
      beside(Furnishing.TWO_WAY, start, Side.LEFT, TWO_WAY_SIGN, false, into);
      beside(Furnishing.TWO_WAY, start, Side.RIGHT, TWO_WAY_SIGN, false, into);
    }
  }

  /** Blocks to the next two-way stretch. Before its first signs, one more than their distance. */
  public int blocksToTwoWay(double start) {
    int blocks = 0;
    while (blocks <= TWO_WAY_SIGN_BLOCKS
        && road.oncomingLanes(start + blocks * TWO_WAY_BLOCK) == 0) {
      blocks++;
    }
    return blocks;
  }

  /** Whether the grandstands need this ground. */
  boolean reserves(double distance, double offset) {
    return offset < STANDS_DEPTH && nearLine(distance) && has(Furnishing.GRANDSTAND, distance);
  }

  private boolean nearLine(double distance) {
    return raced && Trackside.toStands(road, distance) < 0;
  }

  /** Whether a multiple of {@code spacing} belongs to the segment that begins at {@code start}. */
  public boolean falls(double start, double spacing) {
    return Math.floor((start + step * 0.49) / spacing)
        != Math.floor((start - step * 0.51) / spacing);
  }

  /** From the centre line to the nearest place where furniture may stand. */
  public double foot(double distance, Side side) {
    return Barriers.orShoulder(road, distance, side, barriers.offset(distance, side));
  }

  private void gantry(double start, ObstacleList into) {
    double length = road.length();
    if (Math.abs(start) < step / 2) {
      overhead(Furnishing.START, start, GANTRY, into);
    } else if (Math.abs(start - length) < step / 2) {
      overhead(Furnishing.FINISH, start, GANTRY, into);
    } else if (start > 0 && start < length && falls(start, Gates.spacing(road))) {
      overhead(Furnishing.CHECKPOINT, start, GANTRY, into);
    }
  }

  private void overhead(Furnishing piece, double distance, Overhead size, ObstacleList into) {
    if (has(piece, distance)) {
      double left = foot(distance, Side.LEFT);
      double right = foot(distance, Side.RIGHT);
      add(piece, distance, (right - left) / 2, size.height, (left + right) * size.spread, into);
    }
  }

  private void paddock(double distance, Side side, ObstacleList into) {
    if (falls(distance, STAND_SPACING) && !biomes.prevailing(distance).hasSea(side)) {
      beside(Furnishing.GRANDSTAND, distance, side, GRANDSTAND, side == Side.LEFT, into);
    }
    if (falls(distance + STAND_SPACING / 2, 2 * STAND_SPACING)) {
      beside(Furnishing.FLOODLIGHT, distance, side, FLOODLIGHT, side == Side.LEFT, into);
    }
    if (falls(distance + FLAG_SPACING / 2, FLAG_SPACING) && has(Furnishing.FLAG, distance)) {
      upright(
          Furnishing.FLAG,
          distance,
          side.sign() * (foot(distance, side) + FLAG.gap),
          FLAG.height,
          side == Side.LEFT,
          into);
    }
  }

  /** Stands a solid piece by the road, unless another stretch is nearer. */
  void beside(
      Furnishing piece,
      double distance,
      Side side,
      Roadside roadside,
      boolean pointsLeft,
      ObstacleList into) {
    double offset = side.sign() * (foot(distance, side) + roadside.gap);
    double height = roadside.height;
    if (has(piece, distance) && road.isClear(distance, offset)) {
      Obstacle sign = upright(piece, distance, offset, height, pointsLeft, into);
      sign.solid = SOLID_SHARE * height * aspect(piece, distance);
      sign.loose = height <= LOOSE_HEIGHT;
    }
  }

  /** Fixes a sign to a tunnel's wall, where it is in no car's way. */
  void onWall(
      Furnishing piece,
      double distance,
      Side side,
      double height,
      boolean pointsLeft,
      ObstacleList into) {
    if (has(piece, distance)) {
      upright(
          piece,
          distance,
          side.sign() * (foot(distance, side) - OFF_WALL),
          height,
          pointsLeft,
          into);
    }
  }

  private Obstacle upright(
      Furnishing piece,
      double distance,
      double offset,
      double height,
      boolean pointsLeft,
      ObstacleList into) {
    Obstacle thing = add(piece, distance, offset, height, height * aspect(piece, distance), into);
    thing.pointsLeft = pointsLeft;
    return thing;
  }

  private static Obstacle add(
      Furnishing piece,
      double distance,
      double offset,
      double height,
      double width,
      ObstacleList into) {
    Obstacle thing = into.add(distance, offset, height, width);
    thing.furnishing = piece;
    return thing;
  }

  private boolean has(Furnishing piece, double distance) {
    return biomes.prevailing(distance).has(piece);
  }

  private double aspect(Furnishing piece, double distance) {
    return requireNonNull(biomes.prevailing(distance).furnishings().aspects().get(piece));
  }
}
