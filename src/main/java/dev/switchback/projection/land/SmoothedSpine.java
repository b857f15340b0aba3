package dev.switchback.projection.land;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.road.Spine;

/**
 * The centre line averaged over any length of road. Far from the road the land follows this, since
 * it cannot follow every bend. Beyond what is in view the line is taken to run straight ahead.
 */
final class SmoothedSpine {
  /** Metres behind the camera from which the line is known. */
  private static final double BEHIND = 90;

  private final Spine spine;
  private double[] xSums = new double[0], zSums = xSums;
  private double first, last;

  /** The mean place, and the mean sine and cosine of the heading, from the last {@link #seek}. */
  double x, z, sin, cos;

  // What the last sample gave: the place, and its integral along the road.
  private double atX, atZ, sumX, sumZ;

  SmoothedSpine(Spine spine) {
    this.spine = spine;
  }

  /** Makes the prefix sums from which any average takes two lookups. */
  void sum() {
    if (xSums.length <= spine.last) {
      xSums = new double[spine.last + 1];
      zSums = new double[spine.last + 1];
    }
    for (int i = 1; i <= spine.last; i++) {
      xSums[i] = xSums[i - 1] + (spine.x[i - 1] + spine.x[i]) / 2;
      zSums[i] = zSums[i - 1] + (spine.z[i - 1] + spine.z[i]) / 2;
    }
    first = spine.cameraAt - BEHIND / spine.step;
    last = spine.endPlace();
  }

  /** Averages round a place among the nodes, over a window that reaches {@code metres} each way. */
  void seek(double place, double metres) {
    if (metres < spine.step / 16) {
      int from = Math.min((int) place, spine.last - 1);
      double share = place - from;
      x = spine.alongArc(spine.x, spine.sin, from, share);
      z = spine.alongArc(spine.z, spine.cos, from, share);
      sin = lerp(spine.sin[from], spine.sin[from + 1], share);
      cos = lerp(spine.cos[from], spine.cos[from + 1], share);
      return;
    }
    double reach = metres / spine.step;
    double perMetre = 0.5 / metres;
    double perNode = perMetre * spine.step;
    sample(place - reach);
    x = sumX;
    z = sumZ;
    sin = atX;
    cos = atZ;
    sample(place + reach);
    x = (sumX - x) * perNode;
    z = (sumZ - z) * perNode;
    sin = (atX - sin) * perMetre;
    cos = (atZ - cos) * perMetre;
  }

  private void sample(double place) {
    double known = clamp(place, first, last);
    int from = Math.min((int) known, spine.last - 1);
    double share = known - from;
    double beyond = place - known;
    atX = lerp(spine.x[from], spine.x[from + 1], share);
    atZ = lerp(spine.z[from], spine.z[from + 1], share);
    sumX = xSums[from] + share * (spine.x[from] + atX) / 2 + beyond * atX;
    sumZ =
        zSums[from] + share * (spine.z[from] + atZ) / 2 + beyond * (atZ + beyond * spine.step / 2);
    atZ += beyond * spine.step;
  }
}
