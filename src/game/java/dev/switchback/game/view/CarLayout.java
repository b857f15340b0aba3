package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.game.vehicle.VehicleModel;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Weather;
import dev.switchback.sim.Car;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import java.util.IdentityHashMap;

/** Stands cars in the world, each showing the side and the pitch that the camera would see. */
public final class CarLayout {
  static final Sprite FLAME = Sprite.decode("flame", Assets.bytes("assets/kit/flame.svg"), 96);

  /**
   * The player's car turns further than it really does, by this much at full lock, so that steering
   * shows.
   */
  private static final double STEERING_SHOWN = 0.2;

  private static final double BLINKS_A_SECOND = 2.5, FLASHES_A_SECOND = 2;

  private static final double GHOST_OPACITY = 0.4;

  /**
   * Traffic joins the road nearer than the view ends, so it fades in between these metres ahead.
   */
  private static final double TRAFFIC_UNSEEN = 620, TRAFFIC_CLEAR = 520;

  /** A shadow parts from a car so many metres up, and fades by the second figure for each metre. */
  private static final double LEAST_LIFT = 0.04, SHADOW_FADING = 0.25;

  /** More than any race or traffic has. */
  private static final int MOST_CARS = 64;

  private final CarArt art;
  private final Road road;
  private final Camera camera;
  private final Conditions conditions;
  private final Placements placements;
  private final Headlights headlights;

  /** The row of {@link Poses} that each car last showed. It has room for all, so it never grows. */
  private final IdentityHashMap<Car, Integer> rowsShown = new IdentityHashMap<>(MOST_CARS);

  /** Of the car in hand: metres in the air, its roll, and metres from the road to its picture. */
  private double lift, roll, footing;

  public CarLayout(
      CarArt art, Road road, Camera camera, Conditions conditions, Placements placements) {
    this.art = art;
    this.road = road;
    this.camera = camera;
    this.conditions = conditions;
    this.placements = placements;
    headlights = new Headlights(camera, placements);
  }

  /** How a car stands to the viewer. */
  public enum Role {
    FOLLOWED,
    OTHER,
    GHOST
  }

  /** Forgets what was shown, so that the next picture does not depend on the last. */
  public void cut() {
    rowsShown.clear();
  }

  public void add(Car car, double between, Role role) {
    double distance = car.distanceAt(between);
    // A mirror shows the road's mirror image, along which all distances and turns are negated.
    int sense = camera.backwards() ? -1 : 1;
    double ahead =
        sense
            * (road.closed()
                ? Maths.shortest(distance - camera.distance(), road.length())
                : distance - camera.distance());
    if (ahead < car.length() / 2 + 1 || ahead > camera.drawDistance()) {
      return;
    }
    double offset = car.offsetAt(between);
    // Of its length, and not its nose: which end is nearer is settled apart from this.
    double heading = sense * car.headingAt(between);
    boolean facing = car.isOncoming() != camera.backwards();
    double spin = sense * car.crash.yawAt(between);
    // Only the pictures that count their yaws from the tail go all the way round.
    boolean front = facing && spin == 0;
    double turn = sense * wrapAngle(road.heading(distance) - road.heading(camera.distance()));
    double bearing = turn / 2 + approximateAtan((offset - camera.offset()) / ahead);
    double yaw = heading + turn - bearing;
    double shown =
        role == Role.FOLLOWED
            ? STEERING_SHOWN * car.steering() * clamp(car.speed() / 12, -1, 1)
            : 0;
    double seen = spin == 0 ? yaw + shown : wrapAngle(yaw + spin + (facing ? Math.PI : 0));
    boolean mirrored = (seen < 0) != front;
    lift = car.flight.liftAt(between) + car.crash.liftAt(between);
    roll = car.crash.rollAt(between);
    VehicleModel model = CarArt.modelOf(car);
    Poses poses =
        front ? Poses.frontOf(model) : role == Role.FOLLOWED ? Poses.FOLLOWED : Poses.of(model);
    double range = Maths.length(ahead, offset - camera.offset());
    double elevation = elevation(model, distance, sense * ahead, range);
    int column = poses.columnFor(Math.abs(seen));
    int row =
        isAloft() || spin != 0
            ? poses.usual
            : poses.rowFor(elevation, range, column, rowsShown.getOrDefault(car, -1));
    rowsShown.put(car, row);
    CarPicture picture = art.picture(model, poses, row, column);
    double tail =
        distance
            - sense
                * car.length()
                / 2
                * Maths.cos(heading)
                / Math.max(0.4, 1 - road.curvature(distance) * offset);
    double middle =
        offset
            - car.length() / 2 * Maths.sin(heading + 0.6 * shown)
            + (mirrored ? -picture.shift : picture.shift);
    footing = 0;
    if (spin != 0) {
      // A spinning car turns about its centre, and not about its tail.
      middle =
          offset
              + car.length() / 2 * (Maths.sin(yaw) - Maths.sin(heading))
              + (mirrored ? -picture.middle : picture.middle);
      footing = Math.max(0, picture.foot - art.picture(model, poses, row, 0).foot);
    }
    // A car between the camera and the player would fill the screen, so it fades away.
    double opacity =
        (role == Role.GHOST || car.isRecovering() ? GHOST_OPACITY : 1)
            * car.crash.presenceAt(between)
            * (car.kind() == null ? 1 : smoothstep(TRAFFIC_UNSEEN, TRAFFIC_CLEAR, ahead))
            * (role == Role.FOLLOWED
                ? 1
                : smoothstep(
                    1,
                    Math.abs(offset - camera.offset()) < 2.2 ? 4 : 2.2,
                    ahead - car.length() / 2));
    stack(
        car,
        picture,
        art.height(model, poses, row, column, elevation),
        tail,
        middle,
        mirrored,
        opacity,
        role == Role.GHOST ? 0xff9ff0ff : Liveries.of(car),
        role == Role.GHOST ? 0 : Liveries.stripesOf(car));
    double end = middle - (mirrored ? -picture.shift : picture.shift);
    double glare = front && !isAloft() ? opacity * Math.max(conditions.darkness(), flash(car)) : 0;
    if (glare > 0) {
      headlights.add(model, tail, end, range, yaw, glare);
    } else if (car.isBoosting() && !front) {
      addFlames(tail, end, yaw + shown, opacity);
    }
  }

  private double flash(Car car) {
    return car.appearance.isFlashing() && wrap(conditions.seconds() * FLASHES_A_SECOND, 1) < 0.5
        ? 1
        : 0;
  }

  /**
   * The angle at which the camera looks down on a vehicle, from the slope that it stands on. The
   * projection tilts by sliding rows, under which gradients subtract, and not their angles.
   */
  private double elevation(VehicleModel model, double distance, double ahead, double range) {
    double gradient = (road.height(distance + 3) - road.height(distance - 3)) / 6;
    double rise = road.height(distance) - road.height(camera.distance());
    double cameraAboveSlope = camera.height() + camera.exaggeration() * (gradient * ahead - rise);
    return approximateAtan((cameraAboveSlope - model.height() / 2) / range);
  }

  /**
   * A turned car's exhausts close up, and stand higher in its picture, whose foot is then a wheel.
   */
  private void addFlames(double tail, double middle, double yaw, double opacity) {
    for (int side = -1; side <= 1; side += 2) {
      double size = 0.5 + 0.1 * Maths.sin(conditions.seconds() * 71 + side);
      placements
          .add(FLAME, tail - 0.01, middle + side * 0.32 * Maths.cos(yaw), size)
          .lift(lift + 0.42 - size / 2 + 0.08 * Math.abs(yaw))
          .tint(Colours.withAlpha(Colours.WHITE, opacity))
          .glowing(true);
    }
  }

  private static double approximateAtan(double slope) {
    return slope / Math.sqrt(1 + 0.55 * slope * slope);
  }

  private void stack(
      Car car,
      CarPicture picture,
      double height,
      double tail,
      double middle,
      boolean mirrored,
      double opacity,
      int colour,
      int stripes) {
    double width = picture.height * picture.paint.aspect();
    if (isAloft()) {
      layer(picture.shadow, height, tail, middle, width, mirrored)
          .lift(footing)
          .roll(0)
          .tint(Colours.withAlpha(Colours.WHITE, opacity / (1 + SHADOW_FADING * lift)));
    }
    layer(isAloft() ? picture.body : picture.paint, height, tail, middle, width, mirrored)
        .tint(Colours.withAlpha(colour, opacity));
    if (stripes != 0) {
      layer(picture.stripes, height, tail, middle, width, mirrored)
          .tint(Colours.withAlpha(stripes, opacity));
    }
    layer(picture.trim, height, tail, middle, width, mirrored)
        .tint(Colours.withAlpha(Colours.WHITE, opacity));
    double lit =
        (picture.front ? flash(car) > 0 : car.appearance.isBraking())
            ? 1
            : 0.85
                * Math.max(
                    conditions.darkness(),
                    road.structure(tail).covered() ? 1 : 1 - conditions.amount(Weather.CLEAR));
    if (lit > 0) {
      layer(picture.tailLights, height, tail, middle, width, mirrored)
          .tint(Colours.withAlpha(Colours.WHITE, opacity * lit))
          .glowing(true);
    }
    if (car.appearance.signal() != 0 && wrap(conditions.seconds() * BLINKS_A_SECOND, 1) < 0.6) {
      layer(
              (car.appearance.signal() < 0) != (mirrored != camera.backwards())
                  ? picture.leftSignal
                  : picture.rightSignal,
              height,
              tail,
              middle,
              width,
              mirrored)
          .tint(Colours.withAlpha(Colours.WHITE, opacity))
          .glowing(true);
    }
  }

  private Placement layer(
      Sprite sprite, double height, double tail, double middle, double width, boolean mirrored) {
    return placements
        .add(sprite, tail, middle, height)
        .width(width)
        .mirrored(mirrored)
        .lift(footing + lift)
        .roll(roll);
  }

  private boolean isAloft() {
    return lift > LEAST_LIFT;
  }
}
