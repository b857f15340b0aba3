package dev.switchback.kit;

import static java.util.Objects.requireNonNull;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Label;
import dev.switchback.scene.Placements;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.support.Rewindable;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle to be drawn. It has no physics: say where it is, and {@link #addTo} shows the side and
 * the pitch that a camera would see. Its lamps come on by themselves at night, in bad weather and
 * in tunnels.
 *
 * <p>Keep one for each vehicle on the road, since it remembers which picture it showed. Setters
 * return this vehicle, and refuse NaN. It is for one thread at a time, and allocates only when its
 * model is first seen from an angle.
 *
 * @since 1.1.0
 */
@Rewindable
public final class Vehicle {
  private final VehiclePoser poser = new VehiclePoser(this);

  VehicleModel model;
  double distance, offset, heading;
  double speed;
  double steering;
  double lift;
  double spin, roll;
  double lean;
  int colour = Colours.WHITE;
  int stripes;
  int label = Label.VEHICLE;
  double opacity = 1;
  boolean braking;
  boolean flashing;
  boolean boosting;
  @Nullable Side signal;
  @Nullable Camera follower;

  /** Makes a white vehicle at rest on the centre line, at distance 0. */
  public Vehicle(VehicleModel model) {
    this.model = requireNonNull(model, "model");
  }

  /** Makes it another model. */
  public Vehicle model(VehicleModel other) {
    model = requireNonNull(other, "model");
    return this;
  }

  /**
   * Puts its centre at a place.
   *
   * @param distance metres along the road, within 9e12 either way
   * @param offset metres right of the centre line, within 10,000 either way
   * @param heading radians right of the road's own heading, of any size: pi is oncoming
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public Vehicle place(double distance, double offset, double heading) {
    this.distance = Check.range("a vehicle's distance", distance, -9e12, 9e12);
    this.offset = Check.range("a vehicle's offset", offset, -10_000, 10_000);
    this.heading = Maths.wrapAngle(Check.finite("a vehicle's heading", heading));
    return this;
  }

  /**
   * Sets the metres a second at which it is going, within 10,000 either way; 0 by default. This
   * does not move it: a {@link ChaseCamera} widens and blurs the road by it.
   *
   * @throws dev.switchback.BadInputException unless it is from -10,000 to 10,000
   */
  public Vehicle speed(double metresASecond) {
    speed = Check.range("a vehicle's speed", metresASecond, -10_000, 10_000);
    return this;
  }

  /**
   * Sets its steering, from -1 at full left to 1; 0 by default. A followed vehicle that has some
   * {@link #speed} is shown turned that way.
   *
   * @throws dev.switchback.BadInputException unless it is from -1 to 1
   */
  public Vehicle steering(double share) {
    steering = Check.range("a vehicle's steering", share, -1, 1);
    return this;
  }

  /**
   * Leans it about its tyres, as a two-wheeler does in a bend; 0 by default. Its shadow stays flat.
   * A rider in balance leans by {@code atan(speed * speed * curvature / 9.81)}.
   *
   * @param radians to its rider's right, within pi/2 either way
   * @throws dev.switchback.BadInputException if that is out of range
   * @since 1.2.0
   */
  public Vehicle lean(double radians) {
    lean = Check.range("a vehicle's lean", radians, -Math.PI / 2, Math.PI / 2);
    return this;
  }

  /**
   * Raises it from 0 to 1,000 metres, leaving its shadow on the ground; 0 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 1,000
   */
  public Vehicle lift(double metres) {
    lift = Check.range("a vehicle's lift", metres, 0, 1000);
    return this;
  }

  /**
   * Turns it as in a crash, which a {@link ChaseCamera} does not follow; both are 0 by default.
   *
   * @param spin radians right of its heading, about its centre
   * @param roll radians clockwise in the picture
   * @throws dev.switchback.BadInputException if a figure is not finite
   */
  public Vehicle tumble(double spin, double roll) {
    this.spin = Check.finite("a vehicle's spin", spin);
    this.roll = Check.finite("a vehicle's roll", roll);
    return this;
  }

  /** Paints its body an ARGB colour, whose alpha is ignored; white by default. */
  public Vehicle colour(int argb) {
    colour = argb;
    return this;
  }

  /** Gives a racing car or a rider stripes of an ARGB colour or, with the default of 0, none. */
  public Vehicle stripes(int argb) {
    stripes = argb;
    return this;
  }

  /**
   * Fades it, as for a ghost, from 0 to the default of 1.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 1
   */
  public Vehicle opacity(double share) {
    opacity = Check.range("a vehicle's opacity", share, 0, 1);
    return this;
  }

  /**
   * Sets the number that its pixels have in a mask; {@link Label#VEHICLE} by default.
   *
   * @throws dev.switchback.BadInputException if that is less than {@link Label#NONE}
   * @since 1.2.0
   */
  public Vehicle label(int number) {
    label = (int) Check.range("a vehicle's label", number, Label.NONE, Integer.MAX_VALUE);
    return this;
  }

  /** Lights its brake lights; off by default. */
  public Vehicle braking(boolean on) {
    braking = on;
    return this;
  }

  /** Blinks the indicators on its driver's left or right or, with the default of null, neither. */
  public Vehicle signal(@Nullable Side side) {
    signal = side;
    return this;
  }

  /**
   * Flashes its headlights; off by default. Like the indicators, they keep the conditions' time.
   */
  public Vehicle flashing(boolean on) {
    flashing = on;
    return this;
  }

  /** Shows flames at its exhausts, and widens a {@link ChaseCamera}; off by default. */
  public Vehicle boosting(boolean on) {
    boosting = on;
    return this;
  }

  /**
   * Names the camera that follows it or, with the default of null, none. That camera sees sharper
   * pictures and its steering; for any other it fades away rather than fill the view. A {@link
   * ChaseCamera} sets this itself.
   */
  public Vehicle followedBy(@Nullable Camera camera) {
    follower = camera;
    return this;
  }

  /**
   * Adds its layers to a list, to be projected with the same camera and conditions. Move the camera
   * first. Nothing is added if it is behind the camera, or beyond the draw distance.
   */
  public void addTo(Placements placements, Road road, Camera camera, Conditions conditions) {
    poser.add(
        requireNonNull(placements, "placements"),
        requireNonNull(road, "road"),
        requireNonNull(camera, "camera"),
        requireNonNull(conditions, "conditions"));
  }

  /** Forgets what was shown, so that the next picture does not depend on the last. */
  void cut() {
    poser.cut();
  }
}
