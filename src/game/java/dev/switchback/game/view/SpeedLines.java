package dev.switchback.game.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;

/**
 * The speed lines that fly out towards the edges of a view during a boost. They keep to its sides
 * and its top, which leaves the road ahead clear.
 */
final class SpeedLines {
  static final Sprite STREAK = Sprite.decode("streak", Assets.bytes("assets/kit/streak.svg"), 256);

  private static final int COUNT = 36;

  /** Metres from the camera to the plane in which they move. */
  private static final double DEPTH = 1.5;

  /** Radians below level to which they reach on each side. */
  private static final double DROOP = 0.5;

  /** Where a streak's middle starts, as a share of the way from the view's middle to its edge. */
  private static final double INNERMOST = 0.58;

  /** Where it ends. */
  private static final double OUTERMOST = 1.3;

  /** Its length, as a share of the way from the view's middle to the streak's middle. */
  private static final double LENGTH = 0.5;

  /** Its thickness, as a share of the view's shorter side. */
  private static final double THICKNESS = 0.018;

  private static final double FLIGHTS_A_SECOND = 3.2;
  private static final double OPACITY = 0.9;

  /** Seconds in which they come and go. */
  private static final double FADE_SECONDS = 0.25;

  /** Every third streak has the colour of the flame. */
  private static final int FLAME = 0xffffc060;

  private double strength;

  /** Lets time pass, with the boost on or off. */
  void follow(boolean boosting, double seconds) {
    strength = Maths.approach(strength, boosting ? 1 : 0, Math.min(1, seconds / FADE_SECONDS));
  }

  /** Adds them to a view of a size in pixels, at a time in seconds. */
  void addTo(Placements placements, Camera camera, double seconds, int width, int height) {
    if (strength == 0) {
      return;
    }
    double shorter = 2 * DEPTH * Math.tan(camera.fieldOfView() / 2);
    double halfMetresAPixel = shorter / 2 / Math.max(1, Math.min(width, height));
    for (int streak = 0; streak < COUNT; streak++) {
      double flights = seconds * FLIGHTS_A_SECOND + Hash.unit(1, streak);
      long flight = (long) flights;
      double age = flights - (double) flight;
      double angle = lerp(-DROOP, Math.PI + DROOP, (streak + Hash.unit(flight, streak)) / COUNT);
      double out = lerp(INNERMOST, OUTERMOST, age * age);
      double right = out * halfMetresAPixel * width * Maths.cos(angle);
      double up = out * halfMetresAPixel * height * Maths.sin(angle);
      double thickness = THICKNESS * shorter * out;
      double opacity = OPACITY * strength * smoothstep(0, 0.4, age);
      placements
          .add(STREAK, camera.distance() + DEPTH, camera.offset() + right, thickness)
          .width(LENGTH * Maths.length(right, up))
          .lift(Math.max(0, camera.height() + up - thickness / 2))
          .roll(Math.atan2(-up, right))
          .tint(Colours.withAlpha(streak % 3 == 0 ? FLAME : Colours.WHITE, opacity))
          .glowing(true);
    }
  }
}
