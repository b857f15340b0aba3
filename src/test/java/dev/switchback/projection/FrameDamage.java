package dev.switchback.projection;

import dev.switchback.projection.frame.Row;
import java.util.SplittableRandom;

/** Puts numbers into a frame that no projector would, for testing what draws it. */
public final class FrameDamage {
  private static final float[] WILD = {
    Float.NaN, Float.POSITIVE_INFINITY, Float.MAX_VALUE, 1e30f, 3e9f, 1e6f, 40_000, 1, 1e-30f, 0
  };

  private final SplittableRandom random;

  private FrameDamage(SplittableRandom random) {
    this.random = random;
  }

  public static void apply(Frame frame, SplittableRandom random) {
    FrameDamage damage = new FrameDamage(random);
    for (int quad = 0; quad < frame.quads().size(); quad++) {
      damage.quad(frame.quads(), quad);
    }
    for (int y = frame.rows().top(); y < frame.height(); y++) {
      damage.row(frame.rows().table.entry(y));
    }
    frame.sky().gradient.zenithY = damage.now(frame.sky().zenithY());
  }

  private void quad(Quads quads, int index) {
    for (int corner = 0; corner < 4; corner++) {
      // A corner may take another's place, which folds the quad or flattens it.
      int from = random.nextInt(12) == 0 ? random.nextInt(4) : corner;
      quads
          .quad(index)
          .corner(
              corner,
              now(quads.x(index, from)),
              now(quads.y(index, from)),
              now(quads.depth(index, corner)),
              now(quads.u(index, corner)),
              now(quads.v(index, corner)));
    }
  }

  private void row(Row row) {
    row.depth = now(row.depth);
    row.spread = now(row.spread);
    row.haze = now(row.haze);
    row.wear = now(row.wear);
    row.wearShift = now(row.wearShift);
    row.along = now(row.along);
    for (Row.Half half : new Row.Half[] {row.left, row.right}) {
      half.edge = now(half.edge);
      half.slope = now(half.slope);
      half.metresPerPixel = now(half.metresPerPixel);
      half.kerbReach = now(half.kerbReach);
      half.end = now(half.end);
      half.shadow = now(half.shadow);
    }
  }

  /** Mostly the value itself, and now and then a wild one. */
  private float now(float value) {
    int roll = random.nextInt(30);
    float sign = random.nextBoolean() ? 1 : -1;
    return roll == 0
        ? sign * WILD[random.nextInt(WILD.length)]
        : roll == 1 ? sign * (float) random.nextDouble(200) : value;
  }
}
