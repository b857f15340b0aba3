package dev.switchback.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static java.util.Objects.requireNonNull;

import dev.switchback.road.built.SampledTrack;
import dev.switchback.road.shape.Fitting;
import dev.switchback.support.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a road piece by piece. It starts at the origin, heading north.
 *
 * <pre>{@code
 * Track road = new RoadBuilder().straight(200).right(120, Math.PI / 2).hill(300, 12).build();
 * }</pre>
 *
 * @since 1.0.0
 */
public final class RoadBuilder {

  /** In metres. */
  private static final double MIN_RADIUS = 8;

  /** What the setters had chosen when a piece was added. */
  private record Style(
      double width,
      int lanes,
      Structure structure,
      @Nullable Paving paving,
      @Nullable String leftLand,
      @Nullable String rightLand) {}

  /** A piece, and the state of the road where it begins. */
  private record Piece(
      double start,
      double length,
      double heading,
      double turn,
      double height,
      double rise,
      double widthBefore,
      Style style) {
    double share(double distance) {
      return clamp((distance - start) / length, 0, 1);
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private double width = 12;
  private int lanes;
  private Structure structure = Structure.NONE;
  private @Nullable Paving paving;
  private @Nullable String leftLand, rightLand;

  /** Starts an empty road, 12 m wide. */
  public RoadBuilder() {}

  /**
   * Adds a level straight, of a length in metres.
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public RoadBuilder straight(double length) {
    return piece(length, 0, 0);
  }

  /**
   * Adds a level bend to the left, of a radius in metres and an angle in radians.
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public RoadBuilder left(double radius, double angle) {
    return piece(arc(radius, angle), -angle, 0);
  }

  /**
   * Adds a level bend to the right, of a radius in metres and an angle in radians.
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public RoadBuilder right(double radius, double angle) {
    return piece(arc(radius, angle), angle, 0);
  }

  /**
   * Adds a straight that climbs by {@code rise} metres, or falls if that is negative, and levels
   * out.
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public RoadBuilder hill(double length, double rise) {
    return piece(length, 0, rise);
  }

  /**
   * Adds a piece that both turns, by radians to the right, and climbs, by metres. No piece may have
   * a radius under 8 m, or rise or fall by more than a third of its length.
   *
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public RoadBuilder piece(double length, double turn, double rise) {
    Check.range("a piece's length", length, 0.001, Fitting.LONGEST);
    Check.range("a piece's turn", turn, -length / MIN_RADIUS - 1e-9, length / MIN_RADIUS + 1e-9);
    Check.range("a piece's rise", rise, -length / 3, length / 3);
    Style style = new Style(width, lanes, structure, paving, leftLand, rightLand);
    Piece last =
        pieces.isEmpty()
            ? new Piece(0, 0, 0, 0, 0, 0, width, style)
            : pieces.get(pieces.size() - 1);
    pieces.add(
        new Piece(
            last.start() + last.length(),
            length,
            last.heading() + last.turn(),
            turn,
            last.height() + last.rise(),
            rise,
            last.style().width(),
            style));
    return this;
  }

  private static double arc(double radius, double angle) {
    return Check.range("a bend's radius", radius, MIN_RADIUS, 100_000)
        * Check.range("a bend's angle", angle, 0.001, 100);
  }

  /**
   * Sets the width, from 2 to 40 m, to which the next piece tapers and which later ones keep.
   *
   * @throws dev.switchback.BadInputException unless it is from 2 to 40
   */
  public RoadBuilder width(double metres) {
    width = Check.range("width", metres, 2, 40);
    return this;
  }

  /**
   * Gives the pieces that follow from 1 to 16 lanes. With 0, as at first, they have as many as suit
   * the whole road's mean width.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 16
   * @since 1.1.0
   */
  public RoadBuilder lanes(int count) {
    lanes = (int) Check.range("lanes", count, 0, 16);
    return this;
  }

  /**
   * Paves the pieces that follow. Null, as at first, leaves that to the theme.
   *
   * @since 1.1.0
   */
  public RoadBuilder paving(@Nullable Paving kind) {
    paving = kind;
    return this;
  }

  /**
   * Names the land beside the pieces that follow, as {@link Road#land} does.
   *
   * @since 1.1.0
   */
  public RoadBuilder land(@Nullable String onLeft, @Nullable String onRight) {
    leftLand = onLeft;
    rightLand = onRight;
    return this;
  }

  /** Puts the pieces that follow in a tunnel or on a bridge, until it is set to {@code NONE}. */
  public RoadBuilder structure(Structure kind) {
    structure = requireNonNull(kind, "structure");
    return this;
  }

  /**
   * Makes an open road, which must be from 10 m to 1,000 km long.
   *
   * @throws dev.switchback.BadInputException if the pieces make no such road
   */
  public Track build() {
    return make(false);
  }

  /**
   * Makes a lap, with walls. The pieces must end within 1% of their length of the start, and within
   * 10 degrees of its heading.
   *
   * @throws dev.switchback.BadInputException if the pieces make no such lap
   */
  public Track buildLap() {
    return make(true);
  }

  private Track make(boolean lap) {
    double length = pieces.stream().mapToDouble(Piece::length).sum();
    return SampledTrack.copyOf(
        new PieceRoad(),
        0,
        Check.range("the length of the pieces added", length, 10, Fitting.LONGEST),
        lap);
  }

  /** The pieces as a road, from which the track is sampled. */
  private final class PieceRoad implements Road {
    private final double[] starts = pieces.stream().mapToDouble(Piece::start).toArray();

    private Piece at(double distance) {
      int found = Arrays.binarySearch(starts, distance);
      return pieces.get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    @Override
    public double heading(double distance) {
      Piece piece = at(distance);
      return piece.heading() + piece.turn() * piece.share(distance);
    }

    @Override
    public double height(double distance) {
      Piece piece = at(distance);
      return piece.height() + piece.rise() * smoothstep(0, 1, piece.share(distance));
    }

    @Override
    public double width(double distance) {
      Piece piece = at(distance);
      return lerp(
          piece.widthBefore(), piece.style().width(), smoothstep(0, 1, piece.share(distance)));
    }

    @Override
    public Structure structure(double distance) {
      return at(distance).style().structure();
    }

    @Override
    public int lanes(double distance) {
      return at(distance).style().lanes();
    }

    @Override
    public @Nullable Paving paving(double distance) {
      return at(distance).style().paving();
    }

    @Override
    public @Nullable String land(double distance, Side side) {
      return side == Side.LEFT ? at(distance).style().leftLand() : at(distance).style().rightLand();
    }
  }
}
