package dev.switchback.road.trace;

/** Part of a piece, from one of its points to another, forwards or backwards. */
record Stretch(Piece piece, int from, int to) {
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
}
