package dev.switchback.sim.session;

import static dev.switchback.course.Gates.CHECKPOINT_SPACING;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.sim.traffic.Hairpins;

/** The seconds that an arcade run is given for each stage, which is the way to a checkpoint. */
final class Allowance {
  /** Rules 1 start with this many seconds. */
  private static final double FIRST_SECONDS = 50;

  /** Their bonus falls from the first figure towards the second, by the third's share each time. */
  private static final double MOST_BONUS = 36, LEAST_BONUS = 23, BONUS_DECAY = 0.88;

  /** They add this many seconds for each hairpin. */
  private static final double HAIRPIN_SECONDS = 3;

  /** Rules 2 give a stage's par, and at the start so many seconds more. */
  private static final double HEAD_START = 18;

  /** The share of par for the first stage, what each stage takes off it, and the least. */
  private static final double FIRST_SHARE = 1.15, SHARE_LOST = 0.045, LEAST_SHARE = 0.7;

  /** Each crash takes so many seconds off the next bonus, but never more than the second share. */
  private static final double CRASH_SECONDS = 4, MOST_FORFEIT = 0.5;

  /**
   * Par is the time of a car with this top speed and these accelerations, in metres and seconds.
   */
  private static final double TOP_SPEED = 62, PICK_UP = 6, CORNERING = 16.5, BRAKING = 15;

  /** Its top speed where the road is two-way, and traffic is harder to pass. */
  private static final double TWO_WAY_SPEED = 54;

  private static final double STRIDE = 10;

  private final World world;
  private final transient double[] speeds = new double[(int) (CHECKPOINT_SPACING / STRIDE)];
  private double bonus = MOST_BONUS;

  Allowance(World world) {
    this.world = world;
  }

  double atStart() {
    return world.rules.has(Feature.PAR_TIMES)
        ? Math.rint(HEAD_START + FIRST_SHARE * par(0))
        : FIRST_SECONDS + hairpinSeconds(0);
  }

  /** The whole seconds for a stage, from 1 and each in turn, after so many crashes in the last. */
  int forStage(int stage, int crashes) {
    if (!world.rules.has(Feature.PAR_TIMES)) {
      int seconds = (int) Math.round(bonus + hairpinSeconds(stage));
      bonus = lerp(LEAST_BONUS, bonus, BONUS_DECAY);
      return seconds;
    }
    double whole = par(stage) * Math.max(LEAST_SHARE, FIRST_SHARE - SHARE_LOST * stage);
    return afterCrashes(whole, crashes);
  }

  /** What so many crashes leave of a bonus, in whole seconds. */
  static int afterCrashes(double whole, int crashes) {
    return (int) Math.round(whole - Math.min(CRASH_SECONDS * crashes, MOST_FORFEIT * whole));
  }

  private double hairpinSeconds(int stage) {
    double from = stage * CHECKPOINT_SPACING;
    return HAIRPIN_SECONDS * Hairpins.count(world.road, from, from + CHECKPOINT_SPACING);
  }

  /** The seconds that a stage's bends take in the present weather, so that a pass gets more. */
  private double par(int stage) {
    return par(stage, CHECKPOINT_SPACING);
  }

  /** The same for the first so many metres of a stage. */
  double par(int stage, double metres) {
    int strides = (int) (metres / STRIDE);
    double speed = TOP_SPEED;
    for (int i = strides - 1; i >= 0; i--) {
      double at = stage * CHECKPOINT_SPACING + i * STRIDE;
      double bend = Math.abs(world.road.curvature(at));
      double squared =
          Math.min(
              CORNERING * world.grip / bend, speed * speed + 2 * BRAKING * world.grip * STRIDE);
      speed =
          Math.min(
              world.road.oncomingLanes(at) > 0 ? TWO_WAY_SPEED : TOP_SPEED, Math.sqrt(squared));
      speeds[i] = speed;
    }
    double seconds = 0;
    for (int i = 0; i < strides; i++) {
      speed = Math.min(speeds[i], Math.sqrt(speed * speed + 2 * PICK_UP * STRIDE));
      seconds += STRIDE / speed;
    }
    return seconds;
  }
}
