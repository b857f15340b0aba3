package dev.switchback.kit;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrapAngle;
import static java.util.Objects.requireNonNull;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.Landscape;
import dev.switchback.scene.theme.Kit;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import dev.switchback.support.Rewindable;
import org.jspecify.annotations.Nullable;

/**
 * Moves a {@link Camera} after a {@link Vehicle} that is going up the road. It eases with slope and
 * steering, widens with speed, shakes on a hit, and stays inside walls, under roofs and out of the
 * land. What comes between it and the vehicle fades. The defaults work as they are. Setters return
 * this object, and refuse NaN. It is for one thread at a time, and allocates nothing.
 *
 * @since 1.1.0
 */
@Rewindable
public final class ChaseCamera {
  private static final double RESTING_VIEW = Math.toRadians(58),
      VIEW_AT_SPEED = Math.toRadians(10),
      VIEW_IN_BOOST = Math.toRadians(8);

  /** The metres a second at which the view has widened by {@link #VIEW_AT_SPEED}. */
  private static final double FAST = 80;

  /** Shares of the road's slope and the car's heading that the camera takes up. */
  private static final double SLOPE_SHARE = 0.55, HEADING_SHARE = 0.4;

  /** The share of both that it takes up on board. */
  private static final double ON_BOARD_SHARE = 0.75;

  /**
   * The rest of the slope would move the car up or down the picture. The camera follows this much
   * of that.
   */
  private static final double RISE_SHARE = 0.55;

  /** The share of its swing by which it moves round behind the vehicle. */
  private static final double SWING_SHARE = 0.9;

  /** It has most of its lean at so many metres a second squared. */
  private static final double CORNERING = 18;

  /** It rises by this share of a jump. */
  private static final double JUMP_SHARE = 0.35;

  /** How quickly each follows its target: one over the seconds by which it lags. */
  private static final double SLOPE_RATE = 9,
      LEAN_RATE = 4,
      SWING_RATE = 6,
      SWAY_RATE = 4,
      WIDENING_RATE = 3,
      SHAKE_RATE = 7;

  /** Less lean than this is dropped, since an upright frame is quicker to draw. */
  private static final double UPRIGHT = 1e-4;

  /**
   * The closing speed in metres a second that shakes it most, and the share that rough ground does.
   */
  private static final double HARDEST_JOLT = 14, RUMBLE = 0.25;

  /** Metres from the centre line, beyond which a camera cannot go. */
  private static final double FURTHEST_ASIDE = 200;

  /** Metres that it keeps from a wall, so as not to look from behind it. */
  private static final double WALL_MARGIN = 0.7;

  /** Metres above the road that it keeps to under a roof, which leaves room for the lamps. */
  private static final double UNDER_ROOF = Kit.TUNNEL_HEIGHT - 2;

  /** It ducks over so many metres before a roof, and rises over as many after one. */
  private static final double DUCKING = 44;

  private final Landscape scene;
  private final Camera camera = new Camera();
  private double behind = 8.1, height = 2.95, pitch = -0.06;
  private double mostLean;
  private boolean steady, rough;

  private @Nullable Vehicle followed;
  private double slope, bank, lean, swing, sway, widening, shake, time;

  /** Makes a chase camera for the road and the walls of a scene. */
  public ChaseCamera(Scene scene) {
    this.scene = (Landscape) requireNonNull(scene, "scene");
  }

  /**
   * The camera that it moves. Its draw distance and exaggeration are left to you. To overrule
   * anything else, set it after each {@link #follow}.
   */
  public Camera camera() {
    return camera;
  }

  /**
   * Sets where it rides at rest on a level road.
   *
   * @param behind metres behind the vehicle's centre, from -20 to 100; 8.1 by default. At 0 or less
   *     it is on board, and turns and tilts with the vehicle, which is not seen.
   * @param height metres above the road, from 0.6 to 50; 2.95 by default
   * @param pitch radians above level, within 0.8 either way; -0.06 by default
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public ChaseCamera mount(double behind, double height, double pitch) {
    this.behind = Check.range("the chase camera's distance behind", behind, -20, 100);
    this.height = Check.range("the chase camera's height", height, 0.6, 50);
    this.pitch = Check.range("the chase camera's pitch", pitch, -0.8, 0.8);
    return this;
  }

  /**
   * Lets it lean into fast bends, by from 0 to 0.15 radians; 0 by default. All of a frame leans, so
   * text then belongs on a frame of its own.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 0.15
   */
  public ChaseCamera lean(double radians) {
    mostLean = Check.range("the chase camera's lean", radians, 0, 0.15);
    return this;
  }

  /** Leaves out the lean, the widening, the sway and the shake; off by default. */
  public ChaseCamera steady(boolean on) {
    steady = on;
    return this;
  }

  /** Makes it rumble with speed, as on grass or cobbles; off by default. */
  public ChaseCamera rough(boolean on) {
    rough = on;
    return this;
  }

  /**
   * Shakes it once, for a hit at a closing speed from 0 to 100,000 m/s. It shakes most from 14.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 100,000
   */
  public void jolt(double metresASecond) {
    Check.range("the speed of a jolt", metresASecond, 0, 100_000);
    shake = Math.min(1, shake + metresASecond / HARDEST_JOLT);
  }

  /**
   * Moves the camera after a vehicle, and returns it. Call it once a frame.
   *
   * @param seconds since the last call, from 0 up. Infinity cuts straight to the vehicle, and so
   *     does the first call with each vehicle.
   * @throws dev.switchback.BadInputException if the seconds are negative or NaN
   */
  public Camera follow(Vehicle vehicle, double seconds) {
    requireNonNull(vehicle, "vehicle");
    Check.range("the time since the chase camera last moved", seconds, 0, Double.POSITIVE_INFINITY);
    if (Double.isInfinite(seconds) || !vehicle.equals(followed)) {
      cutTo(vehicle);
    } else {
      time += seconds;
      ease(vehicle, seconds);
    }
    if (behind <= 0) {
      ride(vehicle);
    } else {
      trail(vehicle);
    }
    return camera
        .lean(Math.abs(lean) < UPRIGHT ? 0 : lean)
        .fieldOfView(RESTING_VIEW + widening)
        .travel(Double.isFinite(seconds) ? vehicle.speed * seconds : 0);
  }

  private void cutTo(Vehicle vehicle) {
    if (followed != null && camera.equals(followed.follower)) {
      followed.followedBy(null);
    }
    followed = vehicle.followedBy(camera);
    vehicle.cut();
    time = 0;
    ease(vehicle, Double.POSITIVE_INFINITY);
  }

  private void ease(Vehicle vehicle, double seconds) {
    Road road = scene.road();
    double at = vehicle.distance;
    double pace = clamp(vehicle.speed / FAST, 0, 1.2);
    double cornering = vehicle.speed * vehicle.speed * road.curvature(at) / CORNERING;
    double gradient = camera.exaggeration() * (road.height(at + 14) - road.height(at - 6)) / 20;
    double wide = VIEW_AT_SPEED * pace * pace + (vehicle.boosting ? VIEW_IN_BOOST : 0);
    // A vehicle that faces back is watched from straight behind, so a spin does not whip the view.
    double heading = Math.abs(vehicle.heading) > Math.PI / 2 ? 0 : vehicle.heading;
    slope = ease(slope, gradient, SLOPE_RATE, seconds);
    lean =
        steady
            ? 0
            : ease(lean, mostLean * cornering / Maths.length(1, cornering), LEAN_RATE, seconds);
    swing = ease(swing, steady ? 0 : HEADING_SHARE * heading, SWING_RATE, seconds);
    bank = ease(bank, riseOfLand(vehicle), SLOPE_RATE, seconds);
    sway = ease(sway, steady ? 0 : 0.55 * vehicle.steering * pace, SWAY_RATE, seconds);
    widening = ease(widening, steady ? 0 : wide, WIDENING_RATE, seconds);
    shake =
        steady ? 0 : ease(shake, rough ? RUMBLE * Math.min(1, 3 * pace) : 0, SHAKE_RATE, seconds);
  }

  /** The metres by which the land beside the road rises from under the camera to the vehicle. */
  private double riseOfLand(Vehicle vehicle) {
    double at = vehicle.distance;
    boolean onRoad = Math.abs(vehicle.offset) <= scene.road().edge(at, Side.of(vehicle.offset));
    if (onRoad || !scene.isShaped() || behind <= 0) {
      return 0;
    }
    double underCamera = landAt(at - behind, vehicle.offset - SWING_SHARE * behind * swing);
    // The camera climbs the land, but does not sink with it.
    return landAt(at, vehicle.offset) - Math.max(0, underCamera);
  }

  /** Metres above the road. */
  private double landAt(double distance, double offset) {
    return scene.height(distance, offset) - scene.road().height(distance);
  }

  private static double ease(double value, double target, double rate, double seconds) {
    return lerp(target, value, 1 / (1 + rate * seconds));
  }

  private void trail(Vehicle vehicle) {
    Road road = scene.road();
    double distance = vehicle.distance;
    // Closing in as the view widens keeps the car nearly the same size while the world stretches.
    double back = behind - 3.2 * widening;
    double bend = (road.curvature(distance - 2) + road.curvature(distance - 5)) / 2;
    double along = back / Math.max(0.4, 1 - bend * vehicle.offset);
    double at = distance - along;
    double aim = wrapAngle(road.heading(distance - 0.6 * along) - road.heading(at));
    double aside =
        vehicle.offset - SWING_SHARE * back * swing - sway + 0.08 * shake * Maths.sin(61 * time);
    double rise = RISE_SHARE * (1 - SLOPE_SHARE) * slope * back;
    double wanted = clamp(height + rise, height / 2, 2 * height) + JUMP_SHARE * vehicle.lift;
    double above = underRoof(at, wanted);
    place(at, outOfLand(at, aside, vehicle), above);
    // It looks up if it has ducked, or if the vehicle is on higher land, which keeps the vehicle
    // where it was in the picture.
    aim(aim + swing, SLOPE_SHARE * slope + (wanted - above + bank) / Math.max(back, wanted));
    double half = vehicle.model.length() / 2;
    camera.subject(
        Math.max(0, along - half),
        clamp(vehicle.offset - half * Maths.sin(vehicle.heading), -FURTHEST_ASIDE, FURTHEST_ASIDE));
  }

  /** The height that it may have at a distance, given the one that it would like. */
  private double underRoof(double at, double wanted) {
    if (wanted <= UNDER_ROOF) {
      return wanted;
    }
    double step = scene.road().segmentLength();
    double toRoof = DUCKING;
    for (long segment = (long) Math.floor((at - DUCKING) / step);
        (double) segment * step < at + DUCKING;
        segment++) {
      double start = (double) segment * step;
      if (scene.isCovered(start)) {
        toRoof = Math.min(toRoof, Math.max(start - at, at - start - step));
      }
    }
    return lerp(UNDER_ROOF, wanted, smoothstep(0, DUCKING, toRoof));
  }

  /** Keeps an offset off steep land, unless the vehicle has gone there itself. */
  private double outOfLand(double at, double aside, Vehicle vehicle) {
    Side side = Side.of(aside);
    double reached = side.sign() * vehicle.offset;
    boolean beyond = !scene.isShaped() || reached > scene.limit(vehicle.distance, side);
    return beyond
        ? aside
        : side.sign() * Math.min(Math.abs(aside), scene.limit(at, side) - WALL_MARGIN);
  }

  /** On board it turns and tilts with the car, or nearly: a drift would show only the verge. */
  private void ride(Vehicle vehicle) {
    double at = vehicle.distance - behind;
    place(
        at,
        vehicle.offset + 0.04 * shake * Maths.sin(61 * time),
        underRoof(at, height + vehicle.lift));
    camera.subject(0, 0);
    aim(swing * ON_BOARD_SHARE / HEADING_SHARE, ON_BOARD_SHARE * slope);
  }

  private void place(double at, double aside, double above) {
    double within =
        clamp(
            aside,
            WALL_MARGIN - scene.barrier(at, Side.LEFT),
            scene.barrier(at, Side.RIGHT) - WALL_MARGIN);
    camera
        .distance(at)
        .offset(clamp(within, -FURTHEST_ASIDE, FURTHEST_ASIDE))
        .height(Math.min(200, above + 0.06 * shake * Maths.sin(83 * time)));
  }

  private void aim(double yaw, double tilt) {
    camera.yaw(clamp(yaw, -1.2, 1.2)).pitch(clamp(pitch + tilt, -0.8, 0.8));
  }
}
