package dev.switchback.road.trace;

/** Part of a piece, from one of its points to another, forwards or backwards. */
record Stretch(Piece piece, int from, int to) {
  /** The direction at an end is taken over this distance. */
  static final double TANGENT_METRES = 10;

  /** Two lines are on one street within this many metres. */
  private static final double SAME_STREET_METRES = 20;

  static Stretch whole(Piece piece) {
    return new Stretch(piece, 0, piece.trace().size() - 1);
  }

  Stretch reversed() {
    return new Stretch(piece, to, from);
  }

  boolean isForwards() {
    return to > from;
  }

  boolean reachesAnEnd() {
    return to == 0 || to == piece.trace().size() - 1;
  }

  double length() {
    return piece.trace().length(Math.min(from, to), Math.max(from, to));
  }

  /** The distance from this one's end to another's start. */
  double gapTo(Stretch next) {
    return piece.trace().distance(to, next.piece.trace(), next.from);
  }

  /** The bearing on which it starts. */
  double startBearing() {
    return piece.trace().bearing(from, piece.trace().firstBeyond(from, to, TANGENT_METRES));
  }

  /** The bearing on which it ends. */
  double endBearing() {
    return piece.trace().bearing(piece.trace().firstBeyond(to, from, TANGENT_METRES), to);
  }

  /** This stretch without the part at its start that runs along another piece. */
  Stretch afterDivergingFrom(Piece other) {
    int start = from;
    for (int next = piece.trace().firstBeyond(from, to, TANGENT_METRES);
        next != to && other.trace().distanceFrom(piece.trace(), next) < SAME_STREET_METRES;
        next = piece.trace().firstBeyond(next, to, TANGENT_METRES)) {
      start = next;
    }
    return new Stretch(piece, start, to);
  }
}
