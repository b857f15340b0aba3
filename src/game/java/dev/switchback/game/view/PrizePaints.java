package dev.switchback.game.view;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.List;

/** The effects of the paints that are won in cups: a shifting colour, an underglow and glints. */
public final class PrizePaints {
  /** White, to be tinted. */
  public static final Sprite UNDERGLOW =
      Sprite.decode("underglow", Assets.bytes("assets/kit/underglow.svg"), 96);

  public static final Sprite GLINT =
      Sprite.decode("glint", Assets.bytes("assets/kit/glint.svg"), 64);

  /** The colours through which the mirage paint shifts. */
  static final List<Integer> MIRAGE =
      List.of(0xffff8a2a, 0xffff3d8e, 0xff9a4cff, 0xff2a9dff, 0xff1fe0b8, 0xffe8d23a);

  /** The neon paint's light swings between these. */
  private static final int NEON_PINK = 0xffff2fd0;

  private static final int NEON_CYAN = 0xff25e8ff;

  /** Metres of road in which the mirage paint goes through all its colours. */
  private static final double MIRAGE_METRES = 500;

  /** Radians of steering that do the same. */
  private static final double MIRAGE_RADIANS = 2;

  private static final double UNDERGLOW_LENGTH_METRES = 7.4;

  private static final double UNDERGLOW_WIDTH_METRES = 4.2;

  /** The opacity of the neon light by day. */
  private static final double DAYTIME_OPACITY = 0.7;

  private static final int GLINTS = 3;
  private static final double GLINTS_A_SECOND = 1.3;

  private static final double GLINT_METRES = 0.6;

  private PrizePaints() {}

  /** The mirage paint's colour at a phase, which is counted in cycles. */
  public static int mirage(double cycles) {
    double place = Maths.wrap(cycles, 1) * MIRAGE.size();
    int from = (int) place;
    return Colours.mix(
        MIRAGE.get(from % MIRAGE.size()), MIRAGE.get((from + 1) % MIRAGE.size()), place - from);
  }

  static int mirage(SimCar car) {
    return mirage(car.distance() / MIRAGE_METRES + car.headingAt(1) / MIRAGE_RADIANS);
  }

  /** The colour of the neon paint's light at a time. */
  public static int neon(double seconds) {
    return Colours.mix(NEON_PINK, NEON_CYAN, Maths.smoothstep(-0.5, 0.5, Maths.sin(seconds)));
  }

  /** Adds the light under a neon car, or the glints on a gold one. */
  static void addTo(
      Placements placements, SimCar car, Camera camera, Conditions conditions, double between) {
    Paint paint = Liveries.paintOf(car);
    if ((paint != Paint.NEON && paint != Paint.GOLD) || car.crash.presenceAt(between) < 1) {
      return;
    }
    double distance = car.distanceAt(between);
    double offset = car.offsetAt(between);
    double lift = Math.max(0, car.flight.liftAt(between) + car.crash.liftAt(between));
    if (paint == Paint.NEON) {
      double opacity = Maths.lerp(DAYTIME_OPACITY, 1, conditions.darkness()) / (1 + lift);
      placements
          .add(UNDERGLOW, distance, offset, UNDERGLOW_LENGTH_METRES)
          .width(UNDERGLOW_WIDTH_METRES)
          .lying(true)
          .tint(Colours.withAlpha(neon(conditions.seconds()), opacity))
          .glowing(true);
    } else {
      double toNearEnd = (camera.backwards() ? 1 : -1) * (car.length() / 2 + 0.05);
      double aside = offset + toNearEnd * Maths.sin(car.headingAt(between));
      addGlints(placements, distance + toNearEnd, aside, lift, conditions.seconds());
    }
  }

  private static void addGlints(
      Placements placements, double distance, double offset, double lift, double seconds) {
    for (int glint = 0; glint < GLINTS; glint++) {
      double turns = seconds * GLINTS_A_SECOND + (double) glint / GLINTS;
      long turn = (long) turns;
      double size = GLINT_METRES * Math.abs(Maths.sin(Math.PI * (turns - (double) turn)));
      double aside = Maths.lerp(-0.8, 0.8, Hash.unit(turn, glint));
      double up = Maths.lerp(0.55, 1.15, Hash.unit(turn, GLINTS + glint));
      placements
          .add(GLINT, distance, offset + aside, size)
          .lift(lift + up - size / 2)
          .glowing(true);
    }
  }
}
