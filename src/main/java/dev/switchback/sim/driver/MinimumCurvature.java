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

  /** The weight, in the first round, of the log barrier that keeps the line in the corridor. */
  private static final double FIRST_BARRIER = 1e-4;

  private static final double BARRIER_DECAY_A_ROUND = 0.84;

  /** A step goes no more than this share of the way to the corridor's limit. */
  private static final double FRACTION_TO_BOUNDARY = 0.95;

  private static final double MAX_MOVE_METRES = 2;

  /** Added to the diagonal, so that the matrix is never singular. */
  private static final double DAMPING = 1e-9;

  /**
   * The share of a loop by which the cut moves each round. The golden ratio spreads cuts evenly.
   */
  private static final double CUT_SHIFT = 0.381966;

  /** Added to the diagonal to hold a point still. */
  private static final double HELD_STIFFNESS = 1e9;

  private final Polyline centre;
  private final Polyline path;
  private final int size;
  private final double[] normalX, normalY;
  private final double[] offsets;

  /** How hard the corridor's left and right limits push back. */
  private final double[] fromLeft, fromRight;

  /** The matrix's diagonal, and the two diagonals above it. */
  private final double[] diagonal, upper1, upper2;

  /** The right-hand side, which elimination turns into the step. */
  private final double[] move;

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
    upper1 = new double[size];
    upper2 = new double[size];
    move = new double[size];
  }

  double[] solve() {
    double barrier = FIRST_BARRIER;
    for (int round = 0; round < ROUNDS; round++, barrier *= BARRIER_DECAY_A_ROUND) {
      // Holding two points still cuts a loop into a line. They are different ones each round.
      int cut = centre.closed ? (int) (size * wrap(round * CUT_SHIFT, 1)) : 0;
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
              + (centre.closed && (row == 0 || row == size - 1) ? HELD_STIFFNESS : 0);
      move[row] = barrier / left - barrier / right;
      upper1[row] = 0;
      upper2[row] = 0;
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
   * The derivative of point b's residual by the offset of a, b or c, as {@code by} is 0, 1 or 2.
   */
  private double derivative(int a, int b, int c, int by, double turn) {
    double before = path.distance(a, b);
    double after = path.distance(b, c);
    int at = by == 0 ? a : by == 1 ? b : c;
    double intoX = (path.x[b] - path.x[a]) / before;
    double intoY = (path.y[b] - path.y[a]) / before;
    double outX = (path.x[c] - path.x[b]) / after;
    double outY = (path.y[c] - path.y[b]) / after;
    double onBefore = by == 0 ? -1 : by == 1 ? 1 : 0;
    double onAfter = by == 1 ? -1 : by == 2 ? 1 : 0;
    double turnDerivative =
        onAfter * (outY * normalX[at] - outX * normalY[at]) / after
            - onBefore * (intoY * normalX[at] - intoX * normalY[at]) / before;
    double lengthDerivative =
        (onBefore * (intoX * normalX[at] + intoY * normalY[at])
                + onAfter * (outX * normalX[at] + outY * normalY[at]))
            / 2;
    double length = (before + after) / 2;
    return (turnDerivative - turn * lengthDerivative / (2 * length)) / Math.sqrt(length);
  }

  /** Point b's turn over the square root of its length. The sum of their squares is minimised. */
  private double residual(int a, int b, int c, double turn) {
    return turn / Math.sqrt((path.distance(a, b) + path.distance(b, c)) / 2);
  }

  private void addResidual(int row, int b) {
    int a = path.index(b - 1);
    int c = path.index(b + 1);
    double turn = path.turn(b);
    double residual = residual(a, b, c, turn);
    double byA = derivative(a, b, c, 0, turn);
    double byB = derivative(a, b, c, 1, turn);
    double byC = derivative(a, b, c, 2, turn);
    diagonal[row - 1] += byA * byA;
    diagonal[row] += byB * byB;
    diagonal[row + 1] += byC * byC;
    upper1[row - 1] += byA * byB;
    upper1[row] += byB * byC;
    upper2[row - 1] += byA * byC;
    move[row - 1] -= byA * residual;
    move[row] -= byB * residual;
    move[row + 1] -= byC * residual;
  }

  /** The turns at the two held points each depend on one free point. */
  private void addAtCut(int row, int a, int b, int c, int free) {
    double turn = path.turn(b);
    double derivative = derivative(a, b, c, free, turn);
    diagonal[row] += derivative * derivative;
    move[row] -= derivative * residual(a, b, c, turn);
  }

  /** Gaussian elimination of a symmetric matrix of five diagonals, then back substitution. */
  private void eliminate() {
    for (int row = 0; row < size - 1; row++) {
      double one = upper1[row] / diagonal[row];
      diagonal[row + 1] -= one * upper1[row];
      upper1[row + 1] -= one * upper2[row];
      move[row + 1] -= one * move[row];
      if (row + 2 < size) {
        double two = upper2[row] / diagonal[row];
        diagonal[row + 2] -= two * upper2[row];
        move[row + 2] -= two * move[row];
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      move[row] =
          (move[row]
                  - (row + 1 < size ? upper1[row] * move[row + 1] : 0)
                  - (row + 2 < size ? upper2[row] * move[row + 2] : 0))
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
              share,
              Math.min(MAX_MOVE_METRES, FRACTION_TO_BOUNDARY * room)
                  / (Math.abs(move[row]) + 1e-30));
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
