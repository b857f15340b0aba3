package dev.switchback.kit;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.wrap;
import static dev.switchback.support.Maths.wrapAngle;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Weather;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.support.Rewindable;
import dev.switchback.vehicle.VehiclePicture;

/** Chooses the picture of a vehicle that a camera would see, and stands its layers in the world. */
@Rewindable
final class VehiclePoser {
  /** A followed car is shown turned further than it is, by this many radians at full lock. */
  private static final double STEERING_SHOWN = 0.2;

  /** Radians from straight back along the road within which a vehicle is oncoming, not spun. */
  private static final double ONCOMING = 0.8;

  private static final double BLINKS_A_SECOND = 2.5;
  private static final double FLASHES_A_SECOND = 2;

  /** Above this height, a car and its shadow are drawn apart. */
  private static final double MIN_LIFT_METRES = 0.04;

  private static final double SHADOW_FADING_A_METRE = 0.25;

  /** Radians: the field of view for which pictures are sharp enough at their own range. */
  private static final double USUAL_VIEW = 1;

  /** How bright the tail lights are at night, against the brake lights. */
  private static final double TAIL_LIGHT_SHARE = 0.85;

  /** The shadow of a model that is made of a host's sprites. */
  private static final Sprite PLAIN_SHADOW =
      Sprite.decode(
          "shadow",
          ("<svg viewBox='0 0 2 2'><radialGradient id='g'><stop offset='.6' stop-opacity='.6'/>"
                  + "<stop offset='1' stop-opacity='0'/></radialGradient>"
                  + "<circle cx='1' cy='1' r='1' fill='url(#g)'/></svg>")
              .getBytes(UTF_8),
          48);

  /** That shadow, with its soft edge, is this many times as long and as wide as its vehicle. */
  private static final double PLAIN_SHADOW_SIZE = 1.5;

  private final Vehicle vehicle;
  private final RowsShown rowsShown = new RowsShown();
  private final Passing passing;
  private final Exhaust exhaust;

  // As the camera sees it. A mirror shows the road's mirror image, in which turns are negated.
  private double ahead;
  private double range;
  private double heading;
  private double yaw;
  private double spin;
  private double steered;
  private boolean facing;
  private boolean followed;

  // Where its picture stands, in metres: along the road, right of the centre line, and up.
  private double tail, middle, footing;
  private double height, width;
  private double opacity;
  private boolean mirrored;

  /** Radians by which its picture leans clockwise. */
  private double lean;

  /** Metres by which leaning moves the middle of its picture right, and up. */
  private double leanX, leanY;

  VehiclePoser(Vehicle vehicle) {
    this.vehicle = vehicle;
    passing = new Passing(vehicle);
    exhaust = new Exhaust(vehicle);
  }

  void cut() {
    rowsShown.clear();
  }

  void add(Placements into, Road road, Camera camera, Conditions conditions) {
    double gap = vehicle.distance - camera.distance();
    ahead = viewDirection(camera) * (road.closed() ? Maths.shortest(gap, road.length()) : gap);
    followed = camera.equals(vehicle.follower);
    double half = vehicle.model.length() / 2;
    if (ahead < (followed ? half : -half) + 1 || ahead > camera.drawDistance()) {
      return;
    }
    measureAngles(road, camera);
    if (!followed && passing.presence() == 0) {
      return;
    }
    VehiclePicture picture = pose(road, camera);
    opacity =
        vehicle.opacity
            * (followed
                ? 1
                : passing.presence() * passing.clearance(camera, picture, height, yaw > 0));
    addBody(into, picture);
    addLamps(into, picture, road, camera, conditions);
    double end = middle - (mirrored ? -picture.shift : picture.shift);
    double glare =
        showsFront() && !isAloft()
            ? opacity * Math.max(conditions.darkness(), flash(conditions))
            : 0;
    if (glare > 0) {
      Headlights.add(into, camera, vehicle.model.size, tail, end, range, yaw, lean, glare);
    } else if (vehicle.boosting && !showsFront()) {
      exhaust
          .at(tail, ahead - half, yaw + steered, opacity)
          .add(into, camera, conditions, end, lean);
    }
  }

  /** 1 if the camera looks along the road, and -1 if it looks back. */
  private static int viewDirection(Camera camera) {
    return camera.backwards() ? -1 : 1;
  }

  private void measureAngles(Road road, Camera camera) {
    int viewDirection = viewDirection(camera);
    boolean oncoming = Math.abs(vehicle.heading) > Math.PI - ONCOMING;
    boolean spun = !oncoming && Math.abs(vehicle.heading) > Math.PI / 2;
    // This is the heading of its long axis. Which end is the nearer is settled below.
    heading =
        viewDirection
            * (oncoming ? wrapAngle(vehicle.heading + Math.PI) : spun ? 0 : vehicle.heading);
    spin = viewDirection * (vehicle.spin + (spun ? vehicle.heading : 0));
    facing = oncoming != camera.backwards();
    double aside = vehicle.offset - camera.offset();
    double turn =
        viewDirection * wrapAngle(road.heading(vehicle.distance) - road.heading(camera.distance()));
    double skew = vehicle.model.length() / 2 * Maths.sin(heading);
    passing.measure(camera, ahead, skew, road.curvature(vehicle.distance), spin != 0);
    double apparent = followed ? ahead : passing.apparentAhead();
    double bearing = turn / 2 + approximateAtan(aside / apparent);
    yaw = heading + turn - bearing;
    range = Maths.length(apparent, aside);
    steered = followed ? STEERING_SHOWN * vehicle.steering * clamp(vehicle.speed / 12, -1, 1) : 0;
  }

  /** Only the pictures that count their yaws from the tail go all the way round, for a spin. */
  private boolean showsFront() {
    return facing && spin == 0;
  }

  private VehiclePicture pose(Road road, Camera camera) {
    VehicleModel model = vehicle.model;
    double seen = spin == 0 ? yaw + steered : wrapAngle(yaw + spin + (facing ? Math.PI : 0));
    mirrored = (seen < 0) != showsFront();
    Poses poses =
        followed
            ? showsFront() ? Poses.FOLLOWED_FRONT : Poses.FOLLOWED
            : showsFront() ? Poses.frontOf(model.size) : Poses.of(model.size);
    double elevation = elevation(road, camera);
    ModelPictures pictures = model.picturesAt(vehicle.distance, mirrored);
    int column = pictures.columnToShow(poses, poses.columnFor(Math.abs(seen)));
    int row =
        isAloft() || spin != 0
            ? poses.usual
            : poses.rowFor(elevation, apparentRange(camera), column, rowsShown.to(camera));
    rowsShown.note(camera, row);
    VehiclePicture picture =
        isAloft()
            ? pictures.picture(poses, row, column)
            : pictures.pictureAt(poses, row, column, range - model.length() / 2);
    height = pictures.pictureHeight(poses, row, column, elevation);
    width = picture.height * picture.paint.aspect();
    footing = spin == 0 ? 0 : Math.max(0, picture.foot - pictures.picture(poses, row, 0).foot);
    stand(picture, road, camera);
    // Seen from the side, a lean is towards the camera or away, and does not turn the picture.
    double cos = Maths.cos(seen);
    lean = vehicle.lean * cos * Math.abs(cos) * viewDirection(camera) * (showsFront() ? -1 : 1);
    pivot(picture);
    return picture;
  }

  /** A camera that zooms in on its subject makes everything seem nearer. */
  private double apparentRange(Camera camera) {
    return camera.subjectAhead() > 0
        ? range * Math.min(1, camera.fieldOfView() / USUAL_VIEW)
        : range;
  }

  /** A placement turns about its middle, so that is moved to keep the nearer tyre where it was. */
  private void pivot(VehiclePicture picture) {
    double x = mirrored ? picture.tyreX : -picture.tyreX;
    double y = height / 2 - picture.tyreY * height / picture.height;
    double sin = lean == 0 ? 0 : Maths.sin(lean);
    double cos = lean == 0 ? 1 : Maths.cos(lean);
    leanX = x * cos + y * sin - x;
    leanY = y * cos - x * sin - y;
  }

  private void stand(VehiclePicture picture, Road road, Camera camera) {
    double half = vehicle.model.length() / 2;
    double stretch = Math.max(0.4, 1 - road.curvature(vehicle.distance) * vehicle.offset);
    tail = vehicle.distance - viewDirection(camera) * half * Maths.cos(heading) / stretch;
    // A spinning car turns about its centre, and not about its tail.
    middle =
        spin == 0
            ? vehicle.offset
                - half * Maths.sin(heading + 0.6 * steered)
                + (mirrored ? -picture.shift : picture.shift)
            : vehicle.offset
                + half * (Maths.sin(yaw) - Maths.sin(heading))
                + (mirrored ? -picture.middle : picture.middle);
    if (!followed) {
      tail += viewDirection(camera) * passing.setBack();
      middle += passing.shift(picture, yaw > 0);
    }
  }

  /**
   * The angle at which the camera looks down on it, measured from the slope that it stands on. The
   * projection pitches by sliding rows, so gradients are subtracted here, and not angles.
   */
  private double elevation(Road road, Camera camera) {
    double distance = vehicle.distance;
    double gradient = (road.height(distance + 3) - road.height(distance - 3)) / 6;
    double rise = road.height(distance) - road.height(camera.distance());
    double cameraAboveSlope =
        camera.height() + camera.exaggeration() * (gradient * viewDirection(camera) * ahead - rise);
    return approximateAtan((cameraAboveSlope - vehicle.model.height() / 2) / range);
  }

  private void addBody(Placements into, VehiclePicture picture) {
    boolean parted = isAloft() || vehicle.lean != 0 || vehicle.model.size.isTwoWheeler();
    if (parted || picture.plain) {
      addShadow(into, picture);
    }
    layer(into, parted ? picture.body : picture.paint, vehicle.colour, opacity, false);
    if (vehicle.stripes != 0) {
      layer(into, picture.stripes, vehicle.stripes, opacity, false);
    }
    layer(into, picture.trim, Colours.WHITE, opacity, false);
  }

  /** Lays the shadow by itself. It spreads under a vehicle that leans. */
  private void addShadow(Placements into, VehiclePicture picture) {
    int tint =
        Colours.withAlpha(Colours.WHITE, opacity / (1 + SHADOW_FADING_A_METRE * vehicle.lift));
    double spread = Math.abs(leanX);
    if (picture.plain) {
      into.add(
              PLAIN_SHADOW,
              vehicle.distance,
              vehicle.offset + leanX / 2,
              PLAIN_SHADOW_SIZE * vehicle.model.length())
          .width(PLAIN_SHADOW_SIZE * vehicle.model.width() + spread)
          .lying(true)
          .tint(tint);
    } else {
      into.add(picture.shadow, tail, middle + leanX / 2, height)
          .width(width + spread)
          .mirrored(mirrored)
          .lift(footing)
          .label(Label.NONE)
          .tint(tint);
    }
  }

  private void addLamps(
      Placements into, VehiclePicture picture, Road road, Camera camera, Conditions conditions) {
    double gloom = road.structure(tail).covered() ? 1 : 1 - conditions.amount(Weather.CLEAR);
    boolean full = picture.front ? flash(conditions) > 0 : vehicle.braking;
    double lit = full ? 1 : TAIL_LIGHT_SHARE * Math.max(conditions.darkness(), gloom);
    if (lit > 0) {
      layer(into, picture.tailLights, Colours.WHITE, opacity * lit, true);
    }
    if (vehicle.signal != null && wrap(conditions.seconds() * BLINKS_A_SECOND, 1) < 0.6) {
      boolean left = (vehicle.signal == Side.LEFT) != (mirrored != camera.backwards());
      layer(into, left ? picture.leftSignal : picture.rightSignal, Colours.WHITE, opacity, true);
    }
  }

  private double flash(Conditions conditions) {
    return vehicle.flashing && wrap(conditions.seconds() * FLASHES_A_SECOND, 1) < 0.5 ? 1 : 0;
  }

  private void layer(Placements into, Sprite sprite, int colour, double alpha, boolean glowing) {
    if (!sprite.equals(VehiclePicture.BLANK)) {
      into.add(sprite, tail, middle + leanX, height)
          .width(width)
          .mirrored(mirrored)
          .lift(footing + vehicle.lift + leanY)
          .roll(vehicle.roll + lean)
          .tint(Colours.withAlpha(colour, alpha))
          .label(glowing ? Label.NONE : vehicle.label)
          .glowing(glowing);
    }
  }

  private boolean isAloft() {
    return vehicle.lift > MIN_LIFT_METRES;
  }

  private static double approximateAtan(double slope) {
    return slope / Math.sqrt(1 + 0.55 * slope * slope);
  }
}
