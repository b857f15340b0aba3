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
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.scene.theme.FurnitureSet;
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
  private static final double RESTING_FIELD_OF_VIEW = Math.toRadians(58);
  private static final double WIDENING_AT_SPEED = Math.toRadians(10);
  private static final double WIDENING_IN_BOOST = Math.toRadians(16);

  /** The metres a second at which the view has widened by {@link #WIDENING_AT_SPEED}. */
  private static final double FAST = 80;

  /** The share of the road's slope by which the camera pitches. */
  private static final double SLOPE_SHARE = 0.55;

  /** The share of the vehicle's heading by which the camera swings. */
  private static final double HEADING_SHARE = 0.4;

  /** The share of the slope, and of the heading, that it follows on board. */
  private static final double ON_BOARD_SHARE = 0.75;

  /**
   * The slope that the camera does not pitch for would move the car up or down the picture. The
   * camera rises or sinks to cancel this share of that.
   */
  private static final double RISE_SHARE = 0.55;

  /**
   * Where a slope starts abruptly, the road up to the vehicle is less steep than the slope that the
   * camera follows. It looks down by any difference in gradient beyond this.
   */
  private static final double IGNORED_DIP = 0.1;

  /** The share of its swing by which it moves round behind the vehicle. */
  private static final double SWING_SHARE = 0.9;

  /** It has most of its lean at this many metres a second squared. */
  private static final double CORNERING = 18;

  /** It rises by this share of a jump. */
  private static final double JUMP_SHARE = 0.35;

  // Smoothing rates, per second: one over the time by which each value lags its target.
  private static final double SLOPE_RATE = 9;
  private static final double LEAN_RATE = 4;
  private static final double SWING_RATE = 6;
  private static final double SWAY_RATE = 4;
  private static final double WIDENING_RATE = 3;
  private static final double SHAKE_RATE = 7;

  /** Less lean than this is dropped, since an upright frame is quicker to draw. */
  private static final double MIN_LEAN_RADIANS = 1e-4;

  /** The closing speed, in metres a second, that gives the full shake. */
  private static final double HARDEST_JOLT = 14;

  /** The share of the full shake that rough ground gives. */
  private static final double RUMBLE = 0.25;

  /** Metres from the centre line, beyond which a camera cannot go. */
  private static final double FURTHEST_ASIDE = 200;

  /** Metres that it keeps from a wall, so as not to look from behind it. */
  private static final double WALL_MARGIN = 0.7;

  /** Metres above the road that it keeps to under a roof, which leaves room for the lamps. */
  private static final double UNDER_ROOF = FurnitureSet.TUNNEL_HEIGHT - 2;

  /** It ducks over this many metres before a roof, and rises over as many after one. */
  private static final double DUCKING = 44;

  /** How far it moves aside at full lock and speed. */
  private static final double SWAY_METRES = 0.55;

  /** How far it closes in as the field of view widens. */
  private static final double CLOSING_METRES_A_RADIAN = 3.2;

  private static final double SHAKE_ASIDE_METRES = 0.08;
  private static final double ON_BOARD_SHAKE_ASIDE_METRES = 0.04;
  private static final double SHAKE_UP_METRES = 0.06;
  private static final double SHAKE_ASIDE_RADIANS_A_SECOND = 61;
  private static final double SHAKE_UP_RADIANS_A_SECOND = 83;

  private final SceneLayout scene;
  private final Camera camera = new Camera();
  private double behind = 8.1;
  private double height = 2.95;
  private double pitch = -0.06;
  private double mostLean;
  private boolean steady;
  private boolean rough;

  private @Nullable Vehicle followed;
  // Smoothed values. The land's rise and the sway are metres; lean, swing and widening, radians.
  private double slope;
  private double landRise;
  private double lean;
  private double swing;
  private double sway;
  private double widening;
  private double shake;

  /** Seconds since the last cut. */
  private double time;

  /** Makes a chase camera for the road and the walls of a scene. */
  public ChaseCamera(Scene scene) {
    this.scene = (SceneLayout) requireNonNull(scene, "scene");
  }

  /**
   * The camera that it moves. Its draw distance and exaggeration are left to you. To overrule
   * anything else, set it after each {@link #follow}.
   */
  public Camera camera() {
    return camera;
  }

  /**
   * Sets where it rides at rest on a level road. A two-wheeler suits (4.5, 2, -0.07).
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
        .lean(Math.abs(lean) < MIN_LEAN_RADIANS ? 0 : lean)
        .fieldOfView(RESTING_FIELD_OF_VIEW + widening)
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
    double wide = WIDENING_AT_SPEED * pace * pace + (vehicle.boosting ? WIDENING_IN_BOOST : 0);
    // A vehicle that faces back is watched from straight behind, so a spin does not whip the view.
    double heading = Math.abs(vehicle.heading) > Math.PI / 2 ? 0 : vehicle.heading;
    slope = ease(slope, gradient, SLOPE_RATE, seconds);
    lean =
        steady
            ? 0
            : ease(lean, mostLean * cornering / Maths.length(1, cornering), LEAN_RATE, seconds);
    swing = ease(swing, steady ? 0 : HEADING_SHARE * heading, SWING_RATE, seconds);
    landRise = ease(landRise, riseOfLand(vehicle), SLOPE_RATE, seconds);
    sway = ease(sway, steady ? 0 : SWAY_METRES * vehicle.steering * pace, SWAY_RATE, seconds);
    widening = ease(widening, steady ? 0 : wide, WIDENING_RATE, seconds);
    shake =
        steady ? 0 : ease(shake, rough ? RUMBLE * Math.min(1, 3 * pace) : 0, SHAKE_RATE, seconds);
  }

  /** The metres by which the land beside the road rises from under the camera to the vehicle. */
  private double riseOfLand(Vehicle vehicle) {
    double at = vehicle.distance;
    boolean onRoad = Math.abs(vehicle.offset) <= scene.road().edge(at, Side.of(vehicle.offset));
    if (onRoad || !scene.hasLand() || behind <= 0) {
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
    double back = behind - CLOSING_METRES_A_RADIAN * widening;
    double bend = (road.curvature(distance - 2) + road.curvature(distance - 5)) / 2;
    double along = back / Math.max(0.4, 1 - bend * vehicle.offset);
    double at = distance - along;
    double aim = wrapAngle(road.heading(distance - 0.6 * along) - road.heading(at));
    double aside =
        vehicle.offset
            - SWING_SHARE * back * swing
            - sway
            + SHAKE_ASIDE_METRES * shake * Maths.sin(SHAKE_ASIDE_RADIANS_A_SECOND * time);
    double rise = RISE_SHARE * (1 - SLOPE_SHARE) * slope * back;
    double wanted = clamp(height + rise, height / 2, 2 * height) + JUMP_SHARE * vehicle.lift;
    double above = underRoof(at, wanted);
    place(at, outOfLand(at, aside, vehicle), above);
    // It looks up if it has ducked, or if the vehicle is on higher land, which keeps the vehicle
    // where it was in the picture.
    double raised = (wanted - above + landRise) / Math.max(back, wanted);
    double half = vehicle.model.length() / 2;
    double toTail = Math.max(0, along - half);
    aim(aim + swing, SLOPE_SHARE * slope + raised - dip(at, Math.max(1, toTail)));
    camera.subject(
        toTail,
        clamp(vehicle.offset - half * Maths.sin(vehicle.heading), -FURTHEST_ASIDE, FURTHEST_ASIDE));
  }

  /** Radians to look down, so that a vehicle's tail stays in view at the foot of a sudden slope. */
  private double dip(double at, double toTail) {
    double climbed = scene.road().height(at + toTail) - scene.road().height(at);
    return Math.max(0, slope - camera.exaggeration() * climbed / toTail - IGNORED_DIP);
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
    boolean beyond = !scene.hasLand() || reached > scene.limit(vehicle.distance, side);
    return beyond
        ? aside
        : side.sign() * Math.min(Math.abs(aside), scene.limit(at, side) - WALL_MARGIN);
  }

  /** On board it follows only most of the car's heading, or a drift would show only the verge. */
  private void ride(Vehicle vehicle) {
    double at = vehicle.distance - behind;
    place(
        at,
        vehicle.offset
            + ON_BOARD_SHAKE_ASIDE_METRES * shake * Maths.sin(SHAKE_ASIDE_RADIANS_A_SECOND * time),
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
        .height(
            Math.min(
                200,
                above + SHAKE_UP_METRES * shake * Maths.sin(SHAKE_UP_RADIANS_A_SECOND * time)));
  }

  private void aim(double yaw, double tilt) {
    camera.yaw(clamp(yaw, -1.2, 1.2)).pitch(clamp(pitch + tilt, -0.8, 0.8));
  }
}
