package dev.switchback.road.io;

import static dev.switchback.support.Maths.TAU;

import dev.switchback.BadInputException;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.List;
import java.util.function.Consumer;

/**
 * Builds the road of a recipe that was written piece by piece. Nobody can close a lap by hand, so
 * its straights are lengthened and shortened until it does.
 */
final class PieceRoads {
  /** A lap's corners must come within this of a whole number of turns. */
  private static final double TURN_TOLERANCE = Math.toRadians(1);

  /** A straight keeps at least this share of its length. */
  private static final double MIN_KEPT_SHARE = 0.1;

  /** A straight gains at most this many times its length. */
  private static final double MAX_GAIN = 10;

  /**
   * Keeps the equations solvable when all straights are parallel, and can close a gap in only one
   * direction.
   */
  private static final double DAMPING = 1e-9;

  private static final String OR_OPEN = "; for an open road, set closed = false";

  private PieceRoads() {}

  static Track build(Values values, Consumer<String> notes) {
    List<RecipePiece> pieces = values.pieces();
    boolean lap = values.flag("closed");
    double[] lengths = pieces.stream().mapToDouble(RecipePiece::length).toArray();
    if (lap) {
      requireReturn(pieces);
      close(pieces, lengths, notes);
    }
    RoadBuilder builder = new RoadBuilder();
    for (int i = 0; i < lengths.length; i++) {
      RecipePiece piece = pieces.get(i);
      builder
          .width(piece.width() > 0 ? piece.width() : values.number("width"))
          .lanes(piece.lanes())
          .structure(piece.structure())
          .paving(piece.paving())
          .land(piece.leftLand(), piece.rightLand())
          .piece(lengths[i], piece.turn(), piece.rise());
    }
    return lap ? builder.buildLap() : builder.build();
  }

  private static void requireReturn(List<RecipePiece> pieces) {
    double turn = pieces.stream().mapToDouble(RecipePiece::turn).sum();
    if (Math.abs(Maths.shortest(turn, TAU)) > TURN_TOLERANCE) {
      throw new BadInputException(
          "the corners turn "
              + Math.round(Math.toDegrees(Math.abs(turn)))
              + (turn < 0 ? " degrees left" : " degrees right")
              + " in all; a lap's must turn 360, or 0 for a figure of eight"
              + OR_OPEN);
    }
    double rise = pieces.stream().mapToDouble(RecipePiece::rise).sum();
    if (Math.abs(rise) > 1) {
      throw new BadInputException(
          "the rises add up to " + Math.round(rise) + " m; a lap's must add up to 0" + OR_OPEN);
    }
  }

  /**
   * Closes the gap with the least-squares change to the straights, each in proportion to its
   * length.
   */
  private static void close(List<RecipePiece> pieces, double[] lengths, Consumer<String> notes) {
    double[] sin = new double[lengths.length];
    double[] cos = new double[lengths.length];
    double east = 0, north = 0;
    double heading = 0;
    double total = 0;
    // The normal equations' symmetric matrix: east-east, east-north and north-north.
    double ee = 0, en = 0, nn = 0;
    for (int i = 0; i < lengths.length; i++) {
      double turn = pieces.get(i).turn();
      double chord = turn == 0 ? lengths[i] : 2 * lengths[i] / turn * Maths.sin(turn / 2);
      east += chord * Maths.sin(heading + turn / 2);
      north += chord * Maths.cos(heading + turn / 2);
      sin[i] = turn == 0 ? Maths.sin(heading) : 0;
      cos[i] = turn == 0 ? Maths.cos(heading) : 0;
      ee += lengths[i] * sin[i] * sin[i];
      en += lengths[i] * sin[i] * cos[i];
      nn += lengths[i] * cos[i] * cos[i];
      heading += turn;
      total += lengths[i];
    }
    ee += DAMPING * total;
    nn += DAMPING * total;
    double pullEast = (en * north - nn * east) / (ee * nn - en * en);
    double pullNorth = (en * east - ee * north) / (ee * nn - en * en);
    String gap = whereItEnds(east, north);
    double largestChange = 0;
    boolean possible = true;
    for (int i = 0; i < lengths.length; i++) {
      double share = sin[i] * pullEast + cos[i] * pullNorth;
      possible &= share >= MIN_KEPT_SHARE - 1 && share <= MAX_GAIN;
      east += share * lengths[i] * sin[i];
      north += share * lengths[i] * cos[i];
      largestChange = Math.max(largestChange, Math.abs(share * lengths[i]));
      lengths[i] *= 1 + share;
    }
    if (!possible || Maths.length(east, north) > total / 100) {
      throw new BadInputException(gap + ", and its straights cannot make that up" + OR_OPEN);
    }
    if (largestChange >= 1) {
      notes.accept(
          gap + ", so its straights were changed by up to " + Words.distance(largestChange));
    }
  }

  private static String whereItEnds(double east, double north) {
    return "the lap ends "
        + Math.round(Math.abs(north))
        + (north < 0 ? " m behind its start and " : " m ahead of its start and ")
        + Math.round(Math.abs(east))
        + (east < 0 ? " m to the left" : " m to the right");
  }
}
