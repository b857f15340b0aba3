package dev.switchback.scene;

import static java.util.Objects.requireNonNull;

import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import org.jspecify.annotations.Nullable;

/**
 * A sprite standing at a place on or beside the road. It belongs to a {@link Placements} list,
 * which uses it again after it is cleared. The setters return this placement.
 *
 * @since 1.0.0
 */
public final class Placement {
  private @Nullable Sprite sprite;
  private double distance;
  private double offset;
  private double width;
  private double height;
  private double lift;
  private double solid;
  private int tint;
  private boolean mirrored;
  private boolean glowing;
  private boolean lying;
  private boolean loose;
  private double roll;
  private double length;
  private int label;
  private boolean labelled;

  Placement() {}

  Placement reset(Sprite picture, double along, double across, double tall) {
    sprite = requireNonNull(picture, "sprite");
    distance = Check.finite("a placement's distance", along);
    offset = Check.finite("a placement's offset", across);
    height = Check.range("a placement's height", tall, 0, 10_000);
    width = tall * picture.aspect();
    lift = 0;
    solid = 0;
    tint = Colours.WHITE;
    mirrored = false;
    glowing = false;
    lying = false;
    loose = false;
    roll = 0;
    length = 0;
    labelled = false;
    return this;
  }

  /** The picture. */
  public Sprite sprite() {
    return requireNonNull(sprite);
  }

  /** Metres along the road. */
  public double distance() {
    return distance;
  }

  /**
   * Moves it along the road.
   *
   * @throws dev.switchback.BadInputException if it is not finite
   */
  public Placement distance(double metres) {
    distance = Check.finite("a placement's distance", metres);
    return this;
  }

  /** Metres from the centre line to the middle of its bottom edge, positive to the right. */
  public double offset() {
    return offset;
  }

  /** Its height in metres. */
  public double height() {
    return height;
  }

  /** Its width in metres. */
  public double width() {
    return width;
  }

  /**
   * Stretches it to a width of up to 10,000 m; by default it keeps the sprite's shape.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 10,000
   */
  public Placement width(double metres) {
    width = Check.range("a placement's width", metres, 0, 10_000);
    return this;
  }

  /** Metres from the ground to its bottom edge. */
  public double lift() {
    return lift;
  }

  /**
   * Raises it above the ground; 0 by default.
   *
   * @throws dev.switchback.BadInputException if it is not finite
   */
  public Placement lift(double metres) {
    lift = Check.finite("a placement's lift", metres);
    return this;
  }

  /** The radius in metres that a car would hit, or 0. */
  public double solid() {
    return solid;
  }

  /**
   * Notes the radius that a car would hit, up to 10,000 m; 0 by default. Drawing ignores it.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 10,000
   */
  public Placement solid(double radius) {
    solid = Check.range("a placement's solid radius", radius, 0, 10_000);
    return this;
  }

  /**
   * Whether a car would knock it down, as it would a bush or a sign.
   *
   * @since 1.1.0
   */
  public boolean loose() {
    return loose;
  }

  /**
   * Notes that a car would knock it down; off by default. Drawing ignores it.
   *
   * @since 1.1.0
   */
  public Placement loose(boolean knockable) {
    loose = knockable;
    return this;
  }

  /**
   * Radians by which it is turned clockwise about its middle.
   *
   * @since 1.1.0
   */
  public double roll() {
    return roll;
  }

  /**
   * Turns it in the picture, unless it is lying; 0 by default.
   *
   * @throws dev.switchback.BadInputException if it is not finite
   * @since 1.1.0
   */
  public Placement roll(double radians) {
    roll = Check.finite("a placement's roll", radians);
    return this;
  }

  /** The colour that multiplies it, as ARGB. */
  public int tint() {
    return tint;
  }

  /** Multiplies it by an ARGB colour, whose alpha is its opacity; opaque white by default. */
  public Placement tint(int argb) {
    tint = argb;
    return this;
  }

  /** Whether left and right are swapped. */
  public boolean mirrored() {
    return mirrored;
  }

  /** Swaps left and right; off by default. */
  public Placement mirrored(boolean swap) {
    mirrored = swap;
    return this;
  }

  /** Whether it lies flat on the ground. */
  public boolean lying() {
    return lying;
  }

  /**
   * Lays it flat, centred on its place, with its height running along the road, as for a pool of
   * light; off by default.
   */
  public Placement lying(boolean flat) {
    lying = flat;
    return this;
  }

  /**
   * The metres of road along which it runs, or 0 if it stands in one place.
   *
   * @since 1.1.0
   */
  public double length() {
    return length;
  }

  /**
   * Makes it a wall that follows the road from its distance on, for up to 1e13 metres; 0 by
   * default. Its picture repeats side by side, each time as long as its {@link #width}, or half a
   * metre if that is more. If it is {@link #lying}, its height runs across the road: with a {@link
   * #lift} it is then a roof, which has eaves of half a metre and keeps off the rain.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 1e13
   * @since 1.1.0
   */
  public Placement length(double metres) {
    length = Check.range("a placement's length", metres, 0, 1e13);
    return this;
  }

  /**
   * What it counts as in a mask.
   *
   * @since 1.2.0
   */
  public int label() {
    return labelled ? label : lying && lift <= 0 ? Label.NONE : Label.SCENERY;
  }

  /**
   * Sets what it counts as in a mask. By default that is {@link Label#SCENERY}, or {@link
   * Label#NONE} if it lies flat on the ground.
   *
   * @throws dev.switchback.BadInputException if the number is less than {@link Label#NONE}
   * @since 1.2.0
   */
  public Placement label(int number) {
    label = (int) Check.range("a placement's label", number, Label.NONE, Integer.MAX_VALUE);
    labelled = true;
    return this;
  }

  /** Whether it shines by its own light. */
  public boolean glowing() {
    return glowing;
  }

  /** Makes it shine by its own light, so that night does not darken it; off by default. */
  public Placement glowing(boolean shine) {
    glowing = shine;
    return this;
  }
}
