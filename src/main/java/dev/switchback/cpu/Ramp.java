package dev.switchback.cpu;

/** A blurred boundary in a row of ground: a share that rises from nothing to all across it. */
final class Ramp {
  /** Columns. */
  float from, to;

  void set(float middle, float width) {
    from = middle - width / 2;
    to = middle + width / 2;
  }

  void addKnots(GroundRow row) {
    row.add(from);
    row.add(to);
  }

  /** In 256ths. */
  int at(float column) {
    return column >= to ? 256 : column <= from ? 0 : (int) (256 * (column - from) / (to - from));
  }
}
