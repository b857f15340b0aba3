package dev.switchback.sim.session;

import static dev.switchback.course.Gates.CHECKPOINT_SPACING;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.sim.traffic.Hairpins;

/** The seconds that an arcade run gets for each stage. A stage ends at a checkpoint. */
final class TimeBonus {
  // Rules 1 give a bonus that decays from stage to stage.
  private static final double START_SECONDS = 50;

  private static final double FIRST_BONUS_SECONDS = 36;
  private static final double MIN_BONUS_SECONDS = 23;

  /** Each stage keeps this share of the last bonus's excess over the minimum. */
  private static final double BONUS_DECAY = 0.88;

  private static final double SECONDS_A_HAIRPIN = 3;

  // Later rules give a share of each stage's par time.
  private static final double HEAD_START_SECONDS = 18;

  private static final double FIRST_PAR_SHARE = 1.15;
  private static final double PAR_SHARE_LOST_A_STAGE = 0.045;
  private static final double MIN_PAR_SHARE = 0.7;

  private static final double SECONDS_LOST_A_CRASH = 4;
  private static final double MAX_SHARE_LOST_TO_CRASHES = 0.5;

  /** Par is the time of an ideal car with this top speed, in metres a second. */
  private static final double PAR_TOP_SPEED = 62;

  /** Metres a second squared. */
  private static final double PAR_ACCELERATION = 6;

  /** Metres a second squared. */
  private static final double PAR_CORNERING = 16.5;

  /** Metres a second squared. */
  private static final double PAR_BRAKING = 15;

  /** The ideal car's top speed where the road is two-way, and traffic is harder to pass. */
  private static final double PAR_TWO_WAY_SPEED = 54;

  private static final double STRIDE_METRES = 10;

  private final World world;
  private final transient double[] speeds = new double[(int) (CHECKPOINT_SPACING / STRIDE_METRES)];
  private double bonus = FIRST_BONUS_SECONDS;

  TimeBonus(World world) {
    this.world = world;
  }

  double atStart() {
    return world.rules.has(Feature.PAR_TIMES)
        ? Math.rint(HEAD_START_SECONDS + FIRST_PAR_SHARE * par(0))
        : START_SECONDS + hairpinSeconds(0);
  }

  /**
   * The whole seconds for a stage, minus the penalty for the last stage's crashes. Call it once for
   * each stage, in order from 1.
   */
  int forStage(int stage, int crashes) {
    if (!world.rules.has(Feature.PAR_TIMES)) {
      int seconds = (int) Math.round(bonus + hairpinSeconds(stage));
      bonus = lerp(MIN_BONUS_SECONDS, bonus, BONUS_DECAY);
      return seconds;
    }
    double whole =
        par(stage) * Math.max(MIN_PAR_SHARE, FIRST_PAR_SHARE - PAR_SHARE_LOST_A_STAGE * stage);
    return afterCrashes(whole, crashes);
  }

  /** A bonus minus the penalty for some crashes, in whole seconds. */
  static int afterCrashes(double whole, int crashes) {
    return (int)
        Math.round(
            whole - Math.min(SECONDS_LOST_A_CRASH * crashes, MAX_SHARE_LOST_TO_CRASHES * whole));
  }

  private double hairpinSeconds(int stage) {
    double from = stage * CHECKPOINT_SPACING;
    return SECONDS_A_HAIRPIN * Hairpins.count(world.road, from, from + CHECKPOINT_SPACING);
  }

  /** A stage's par time in the present weather. A winding stage gets more. */
  private double par(int stage) {
    return par(stage, CHECKPOINT_SPACING);
  }

  /** The par time for the first {@code metres} of a stage. */
  double par(int stage, double metres) {
    int strides = (int) (metres / STRIDE_METRES);
    double speed = PAR_TOP_SPEED;
    for (int i = strides - 1; i >= 0; i--) {
      double at = stage * CHECKPOINT_SPACING + i * STRIDE_METRES;
      double bend = Math.abs(world.road.curvature(at));
      double squared =
          Math.min(
              PAR_CORNERING * world.grip / bend,
              speed * speed + 2 * PAR_BRAKING * world.grip * STRIDE_METRES);
      speed =
          Math.min(
              world.road.oncomingLanes(at) > 0 ? PAR_TWO_WAY_SPEED : PAR_TOP_SPEED,
              Math.sqrt(squared));
      speeds[i] = speed;
    }
    double seconds = 0;
    for (int i = 0; i < strides; i++) {
      speed = Math.min(speeds[i], Math.sqrt(speed * speed + 2 * PAR_ACCELERATION * STRIDE_METRES));
      seconds += STRIDE_METRES / speed;
    }
    return seconds;
  }
}
