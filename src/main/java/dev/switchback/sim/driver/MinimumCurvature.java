package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.wrap;

import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Maths;
import java.util.Arrays;

/**
 * Finds the offsets within a corridor that minimise the sum of curvature squared times length. Each
 * round is a Gauss-Newton step of an interior-point method; its matrix has five diagonals, so a
 * round takes linear time.
 */
final class MinimumCurvature {
  private static final int ROUNDS = 90;
  private static final double FIRST_BARRIER = 1e-4, BARRIER_DECAY = 0.84;
  private static final double TO_BOUNDARY = 0.95, LONGEST_MOVE = 2, DAMPING = 1e-9;

  private final Polyline centre;
  private final Polyline path;
  private final int size;
  private final double[] normalX, normalY;
  private final double[] offsets;

  /** How hard the corridor's left and right limits push back. */
  private final double[] fromLeft, fromRight;

  /** The matrix's diagonal and the two above it, and the right-hand side that becomes the step. */
  private final double[] diagonal, first, second, move;

  /** {@code centre}'s edges are the corridor; {@code heading} gives its direction at each point. */
  MinimumCurvature(Polyline centre, double[] heading) {
    this.centre = centre;
    size = centre.size();
    path = new Polyline(size, centre.closed);
    normalX = Arrays.stream(heading).map(Maths::cos).toArray();
    normalY = Arrays.stream(heading).map(angle -> -Maths.sin(angle)).toArray();
    offsets = new double[size];
    fromLeft = Arrays.stream(centre.left).map(room -> FIRST_BARRIER / room).toArray();
    fromRight = Arrays.stream(centre.right).map(room -> FIRST_BARRIER / room).toArray();
    diagonal = new double[size];
    first = new double[size];
    second = new double[size];
    move = new double[size];
  }

  double[] solve() {
    double barrier = FIRST_BARRIER;
    for (int round = 0; round < ROUNDS; round++, barrier *= BARRIER_DECAY) {
      // Holding two points still cuts a loop into a line. They are different ones each round.
      int cut = centre.closed ? (int) (size * wrap(round * 0.381966, 1)) : 0;
      assemble(cut, barrier);
      eliminate();
      step(cut, barrier);
    }
    return offsets;
  }

  /** The line at the present offsets. */
  Polyline path() {
    for (int i = 0; i < size; i++) {
      path.x[i] = centre.x[i] + offsets[i] * normalX[i];
      path.y[i] = centre.y[i] + offsets[i] * normalY[i];
    }
    return path;
  }

  private void assemble(int cut, double barrier) {
    path();
    for (int row = 0; row < size; row++) {
      int i = (row + cut) % size;
      double left = centre.left[i] + offsets[i];
      double right = centre.right[i] - offsets[i];
      diagonal[row] =
          DAMPING
              + fromLeft[i] / left
              + fromRight[i] / right
              + (centre.closed && (row == 0 || row == size - 1) ? 1e9 : 0);
      move[row] = barrier / left - barrier / right;
      first[row] = 0;
      second[row] = 0;
    }
    for (int row = 1; row < size - 1; row++) {
      addResidual(row, (row + cut) % size);
    }
    if (centre.closed) {
      addAtCut(1, (cut + size - 1) % size, cut, (cut + 1) % size, 2);
      addAtCut(size - 2, (cut + size - 2) % size, (cut + size - 1) % size, cut, 0);
    }
  }

  /**
   * A point's residual is its turn over the root of its length; this is its slope by one of its
   * three offsets.
   */
  private double slope(int a, int b, int c, int by, double turn) {
    double before = path.distance(a, b);
    double after = path.distance(b, c);
    int at = by == 0 ? a : by == 1 ? b : c;
    double intoX = (path.x[b] - path.x[a]) / before;
    double intoY = (path.y[b] - path.y[a]) / before;
    double outX = (path.x[c] - path.x[b]) / after;
    double outY = (path.y[c] - path.y[b]) / after;
    double onBefore = by == 0 ? -1 : by == 1 ? 1 : 0;
    double onAfter = by == 1 ? -1 : by == 2 ? 1 : 0;
    double turnSlope =
        onAfter * (outY * normalX[at] - outX * normalY[at]) / after
            - onBefore * (intoY * normalX[at] - intoX * normalY[at]) / before;
    double lengthSlope =
        (onBefore * (intoX * normalX[at] + intoY * normalY[at])
                + onAfter * (outX * normalX[at] + outY * normalY[at]))
            / 2;
    double length = (before + after) / 2;
    return (turnSlope - turn * lengthSlope / (2 * length)) / Math.sqrt(length);
  }

  private double residual(int a, int b, int c, double turn) {
    return turn / Math.sqrt((path.distance(a, b) + path.distance(b, c)) / 2);
  }

  private void addResidual(int row, int b) {
    int a = path.index(b - 1);
    int c = path.index(b + 1);
    double turn = path.turn(b);
    double residual = residual(a, b, c, turn);
    double byA = slope(a, b, c, 0, turn);
    double byB = slope(a, b, c, 1, turn);
    double byC = slope(a, b, c, 2, turn);
    diagonal[row - 1] += byA * byA;
    diagonal[row] += byB * byB;
    diagonal[row + 1] += byC * byC;
    first[row - 1] += byA * byB;
    first[row] += byB * byC;
    second[row - 1] += byA * byC;
    move[row - 1] -= byA * residual;
    move[row] -= byB * residual;
    move[row + 1] -= byC * residual;
  }

  /** The turns at the two held points each depend on one free point. */
  private void addAtCut(int row, int a, int b, int c, int free) {
    double turn = path.turn(b);
    double slope = slope(a, b, c, free, turn);
    diagonal[row] += slope * slope;
    move[row] -= slope * residual(a, b, c, turn);
  }

  /** Gaussian elimination of a symmetric matrix of five diagonals, then back substitution. */
  private void eliminate() {
    for (int row = 0; row < size - 1; row++) {
      double one = first[row] / diagonal[row];
      diagonal[row + 1] -= one * first[row];
      first[row + 1] -= one * second[row];
      move[row + 1] -= one * move[row];
      if (row + 2 < size) {
        double two = second[row] / diagonal[row];
        diagonal[row + 2] -= two * second[row];
        move[row + 2] -= two * move[row];
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      move[row] =
          (move[row]
                  - (row + 1 < size ? first[row] * move[row + 1] : 0)
                  - (row + 2 < size ? second[row] * move[row + 2] : 0))
              / diagonal[row];
    }
  }

  /** Goes as far along the step as stays inside the corridor. */
  private void step(int cut, double barrier) {
    double share = 1;
    for (int row = 0; row < size; row++) {
      int i = (row + cut) % size;
      double room = move[row] > 0 ? centre.right[i] - offsets[i] : centre.left[i] + offsets[i];
      share =
          Math.min(
              share, Math.min(LONGEST_MOVE, TO_BOUNDARY * room) / (Math.abs(move[row]) + 1e-30));
    }
    for (int row = 0; row < size; row++) {
      int i = (row + cut) % size;
      fromLeft[i] =
          Math.max(
              0.1 * fromLeft[i],
              (barrier - fromLeft[i] * move[row]) / (centre.left[i] + offsets[i]));
      fromRight[i] =
          Math.max(
              0.1 * fromRight[i],
              (barrier + fromRight[i] * move[row]) / (centre.right[i] - offsets[i]));
      offsets[i] += share * move[row];
    }
  }
}
