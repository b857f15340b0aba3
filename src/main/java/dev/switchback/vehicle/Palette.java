package dev.switchback.vehicle;

import dev.switchback.vehicle.VehicleView.Layer;
import java.util.EnumMap;
import java.util.Map;

/**
 * The colours of every finish in one layer, as ramps from tone 0 to tone 1.
 *
 * <p>The ramps rise in steps, which turns smooth lighting into the crisp bands of vector art.
 */
final class Palette {
  static final int RAMP_SIZE = 256;

  private static final int CLEAR = 0;
  private static final int BLACK = 0xff000000;
  private static final int SKY = 0xfff4faff;
  private static final double GLINT_OPACITY = 0.45;
  private static final double SHADOW_OPACITY = 0.72;

  // Curves, as points of a tone and the value there. Two points close together make a step.
  private static final double[][] DAYLIGHT = {
    {0, 0},
    {0.275, 0.2},
    {0.28, 0.34},
    {0.495, 0.46},
    {0.5, 0.62},
    {0.745, 0.8},
    {0.75, 0.85},
    {0.895, 0.88},
    {0.9, 0.99},
    {1, 1}
  };
  private static final double[][] SHEEN = {
    {0, 0}, {0.2, 0}, {0.555, 0.04}, {0.56, 0.13}, {0.865, 0.19}, {0.87, 0.38}, {1, 0.46}
  };
  private static final double[][] REFLECTION = {
    {0, 0}, {0.5, 0.14}, {0.505, 0.5}, {0.74, 0.8}, {0.745, 0.24}, {1, 0.36}
  };
  private static final double[][] PENUMBRA = {{0, 0}, {0.25, 0.12}, {0.7, 0.8}, {1, 1}};

  private final Layer layer;
  private final Map<SurfaceFinish, int[]> ramps = new EnumMap<>(SurfaceFinish.class);
  private final boolean signalling;

  /** Makes the palette for the left or the right half of a vehicle. */
  Palette(Layer layer, boolean leftHalf) {
    this.layer = layer;
    signalling = layer == (leftHalf ? Layer.SIGNAL_LEFT : Layer.SIGNAL_RIGHT);
  }

  /** Returns premultiplied ARGB colours, by tone. */
  int[] ramp(SurfaceFinish finish) {
    return ramps.computeIfAbsent(finish, this::makeRamp);
  }

  private int[] makeRamp(SurfaceFinish finish) {
    int[] ramp = new int[RAMP_SIZE];
    for (int i = 0; i < RAMP_SIZE; i++) {
      double tone = i / (RAMP_SIZE - 1.0);
      ramp[i] =
          switch (layer) {
            case PAINT, BODY, SHADOW -> paint(finish, tone);
            case STRIPES -> finish == SurfaceFinish.STRIPE ? paint(finish, tone) : CLEAR;
            case TRIM -> trim(finish, tone);
            case TAIL_LIGHTS -> lamp(finish, finish.coat() == SurfaceFinish.Coat.LAMP);
            case SIGNAL_LEFT, SIGNAL_RIGHT ->
                lamp(finish, signalling && finish.coat() == SurfaceFinish.Coat.SIGNAL);
          };
    }
    return ramp;
  }

  private static int paint(SurfaceFinish finish, double tone) {
    if (finish == SurfaceFinish.SHADOW) {
      return mix(CLEAR, BLACK, SHADOW_OPACITY * follow(PENUMBRA, tone));
    }
    return finish.isBodywork() ? shade(finish, follow(DAYLIGHT, tone)) : BLACK;
  }

  private static int trim(SurfaceFinish finish, double tone) {
    return switch (finish.coat()) {
      case BODY -> mix(CLEAR, SKY, follow(SHEEN, tone));
      case GLINT -> mix(CLEAR, SKY, GLINT_OPACITY);
      case MATT_BODY, SHADOW -> CLEAR;
      case PLAIN -> shade(finish, follow(DAYLIGHT, tone));
      case GLASS -> shade(finish, follow(REFLECTION, tone));
      case LAMP, SIGNAL -> shade(finish, 0);
    };
  }

  private static int lamp(SurfaceFinish finish, boolean on) {
    return on ? shade(finish, 1) : CLEAR;
  }

  private static int shade(SurfaceFinish finish, double brightness) {
    return mix(BLACK | finish.dark(), BLACK | finish.bright(), brightness);
  }

  private static double follow(double[][] curve, double tone) {
    int i = 1;
    while (curve[i][0] < tone) {
      i++;
    }
    double[] from = curve[i - 1];
    double[] to = curve[i];
    return from[1] + (to[1] - from[1]) * (tone - from[0]) / (to[0] - from[0]);
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      int start = (from >>> shift) & 0xff;
      int end = (to >>> shift) & 0xff;
      mixed |= (int) Math.round(start + (end - start) * share) << shift;
    }
    return mixed;
  }
}
