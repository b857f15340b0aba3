package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Sky;
import dev.switchback.support.Colours;

/** Fills every pixel that is still open with the sky. It is the twin of {@code sky.frag}. */
final class SkyPainter {
  /** The gradient is this much a straight line, and for the rest a parabola. */
  private static final double STRAIGHTNESS = 0.35;

  /** Pixels between exact colours in a leaning frame, whose rows cross the gradient. */
  private static final int LEANING_STEP = 320;

  private final BandBuffer band;
  private final Lean lean;
  private int zenith, horizon;
  private double zenithY, sharePerRow;
  private int steps;
  private int height;

  SkyPainter(BandBuffer band, Lean lean) {
    this.band = band;
    this.lean = lean;
  }

  void begin(Frame frame) {
    Sky sky = frame.sky();
    zenith = sky.zenith() | Argb.OPAQUE;
    horizon = sky.horizon() | Argb.OPAQUE;
    zenithY = sky.zenithY();
    sharePerRow = 1 / (sky.horizonY() - zenithY);
    steps = sky.steps();
    height = frame.height();
  }

  void paint() {
    for (int y = band.top; y < band.bottom; y++) {
      band.row(y);
      for (int x = band.nextOpen(0, band.width), end;
          x < band.width;
          x = band.nextOpen(end, band.width)) {
        end = band.nextCovered(x, band.width);
        if (steps > 0) {
          dither(x, end, y);
        } else {
          end = lean.frameYStep == 0 ? end : Math.min(end, x + LEANING_STEP);
          band.ramp(x, end, colourAt(x, y), colourAt(end - 1, y));
        }
      }
    }
  }

  private int colourAt(int x, int y) {
    return Colours.mix(zenith, horizon, lowness(x, y));
  }

  /** The horizon's share of a pixel's colour. */
  private double lowness(int x, int y) {
    double low = clamp((lean.frameY(x, y) - zenithY) * sharePerRow, 0, 1);
    return low * (STRAIGHTNESS + (1 - STRAIGHTNESS) * low);
  }

  /** Each step of a retro sky is flat for the most part, and dithered only towards the next. */
  private void dither(int from, int to, int y) {
    for (int x = from; x < to; x++) {
      double level = lowness(x, y) * steps;
      int step = (int) level;
      boolean next = 2 * (level - step) - 0.8 >= bayer(x, height - 1 - y);
      band.pixels[band.indexOf(x)] =
          Colours.mix(zenith, horizon, (next ? step + 1.0 : step) / steps);
    }
  }

  /** The threshold of a Bayer matrix of 4 by 4. */
  private static double bayer(int x, int y) {
    int mixed = x ^ y;
    return (((mixed & 1) << 3 | (y & 1) << 2 | (mixed & 2) | (y & 2) >> 1) + 0.5) / 16;
  }
}
