package dev.switchback.kit;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import java.util.List;

/** The flames behind a vehicle that is boosting, and the light that they throw on the road. */
final class Exhaust {
  /** A flame from the side, with its pipe on the left. */
  private static final Sprite FLAME =
      Sprite.decode("flame", Assets.bytes("assets/kit/flame.svg"), 160);

  private static final Sprite GLOW =
      Sprite.decode("flame glow", Assets.bytes("assets/kit/flame-glow.svg"), 64);

  static final List<Sprite> SPRITES = List.of(FLAME, GLOW);

  private static final double PIPE_ASIDE_METRES = 0.32;
  private static final double PIPE_HEIGHT_METRES = 0.4;

  /** Metres from the middle of a two-wheeler's tail to each pipe. */
  private static final double TWO_WHEELER_APART = 0.22;

  /** Metres from the foot of a two-wheeler's picture to its pipes. */
  private static final double TWO_WHEELER_UP = 0.56;

  /** A flame's metres from its pipe to its tip. */
  private static final double LENGTH = 1.55;

  /** A flame's metres across. */
  private static final double THICKNESS = 0.42;

  /** The share of its size by which a flame flickers. */
  private static final double FLICKER = 0.11;

  /** Metres by which each flame's tip is further out than its pipe. */
  private static final double SPLAY = 0.2;

  /** A flame reaches no more than this share of the way to the camera. */
  private static final double MAX_REACH = 0.3;

  /** Metres across the glow round a pipe. */
  private static final double HALO = 0.85;

  /** Metres across the light on the road. */
  private static final double POOL = 3;

  private static final double POOL_OPACITY_BY_DAY = 0.3;
  private static final double POOL_OPACITY_BY_NIGHT = 0.75;

  private final Vehicle vehicle;

  /** Metres along the road to the tail. */
  private double tail;

  /** Metres from the camera to the tail. */
  private double depth;

  /** Radians by which the vehicle is turned right of the line of sight. */
  private double yaw;

  private double opacity;

  Exhaust(Vehicle vehicle) {
    this.vehicle = vehicle;
  }

  /** Says where the tail is and how it is seen, and returns this. */
  Exhaust at(double distance, double fromCamera, double turned, double shown) {
    tail = distance;
    depth = Math.max(1, fromCamera);
    yaw = turned;
    opacity = shown;
    return this;
  }

  /**
   * Adds the flames and their glow. A turned car's pipes look closer together. They also stand
   * higher in its picture, whose lowest point is then a wheel.
   */
  void add(Placements into, Camera camera, Conditions conditions, double offset, double lean) {
    boolean narrow = vehicle.model.size.isTwoWheeler();
    double up = narrow ? TWO_WHEELER_UP : PIPE_HEIGHT_METRES;
    double pool = Maths.lerp(POOL_OPACITY_BY_DAY, POOL_OPACITY_BY_NIGHT, conditions.darkness());
    lit(into.add(GLOW, tail - LENGTH / 2, offset, POOL), pool / (1 + vehicle.lift)).lying(true);
    for (int side = -1; side <= 1; side += 2) {
      double aside = side * (narrow ? TWO_WHEELER_APART : PIPE_ASIDE_METRES) * Maths.cos(yaw);
      double pipeOffset = offset + aside * Maths.cos(lean) + up * Maths.sin(lean);
      double pipeLift =
          vehicle.lift + up * Maths.cos(lean) - aside * Maths.sin(lean) + 0.08 * Math.abs(yaw);
      lit(into.add(GLOW, tail - 0.01, pipeOffset, HALO), 1)
          .lift(Math.max(0.01, pipeLift - HALO / 2));
      addFlame(into, camera, conditions.seconds(), side, pipeOffset, pipeLift);
    }
  }

  /** The picture stands half way along the flame, and is turned to run from its pipe to its tip. */
  private void addFlame(
      Placements into, Camera camera, double seconds, int side, double offset, double lift) {
    double flicker = Maths.sin(71 * seconds + side) + Maths.sin(113 * seconds + 2 * side);
    double length = Math.min(LENGTH, MAX_REACH * depth) * (1 + FLICKER * flicker);
    double back = length * Maths.cos(yaw);
    double middle = depth - back / 2;
    double below = camera.height() - lift;
    double right = (side * SPLAY - length * Maths.sin(yaw)) * middle / (depth - back);
    double down = below * (middle / (depth - back) - middle / depth);
    double thickness = THICKNESS * (1 + FLICKER * Maths.sin(89 * seconds - side));
    double onSightline = Maths.lerp(camera.offset(), offset, middle / depth);
    double height = camera.height() - below * middle / depth - down / 2;
    lit(into.add(FLAME, tail - back / 2, onSightline + right / 2, thickness), 1)
        .width(Math.max(thickness, Maths.length(right, down)))
        .lift(height - thickness / 2)
        .roll(Math.atan2(down, right));
  }

  private Placement lit(Placement placement, double strength) {
    return placement
        .tint(Colours.withAlpha(Colours.WHITE, opacity * strength))
        .label(Label.NONE)
        .glowing(true);
  }
}
