package dev.switchback.scene;

import dev.switchback.support.Check;
import dev.switchback.support.Rewindable;

/**
 * Where the view is taken from. Its position and direction are relative to the road, not the world.
 * The defaults work as they are. Setters return this camera. For NaN, infinity or a value outside
 * the range that they give, they throw {@link dev.switchback.BadInputException}.
 *
 * @since 1.0.0
 */
@Rewindable
public final class Camera {
  private double distance;
  private double offset;
  private double height = 2.7;
  private double yaw;
  private double pitch;
  private double fieldOfView = Math.toRadians(60);
  private double drawDistance = 600;
  private double travel;
  private double exaggeration = 1;
  private double lean;
  private double pixelAspect = 1;
  private double subjectAhead;
  private double subjectOffset;
  private boolean backwards;
  private boolean flipped;
  private boolean retro;

  /** Makes a camera over the centre line at distance 0, looking along the road. */
  public Camera() {}

  /** Metres along the road. */
  public double distance() {
    return distance;
  }

  /**
   * Sets the metres along the road, within 1e13 either way. On a lap it may count on past the line.
   *
   * @throws dev.switchback.BadInputException unless it is from -1e13 to 1e13
   */
  public Camera distance(double metres) {
    distance = Check.range("the camera's distance", metres, -1e13, 1e13);
    return this;
  }

  /** Metres right of the centre line. */
  public double offset() {
    return offset;
  }

  /**
   * Sets the metres right of the centre line, within 200 either way; 0 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from -200 to 200
   */
  public Camera offset(double metres) {
    offset = Check.range("the camera's offset", metres, -200, 200);
    return this;
  }

  /** Metres above the road. */
  public double height() {
    return height;
  }

  /**
   * Sets the metres above the road, from 0.2 to 200; 2.7 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from 0.2 to 200
   */
  public Camera height(double metres) {
    height = Check.range("the camera's height", metres, 0.2, 200);
    return this;
  }

  /** Radians right of the road's heading. */
  public double yaw() {
    return yaw;
  }

  /**
   * Turns it right of the road's heading, by up to 1.2 radians either way; 0 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from -1.2 to 1.2
   */
  public Camera yaw(double radians) {
    yaw = Check.range("the camera's yaw in radians", radians, -1.2, 1.2);
    return this;
  }

  /** Radians above level. */
  public double pitch() {
    return pitch;
  }

  /**
   * Tilts it up, by up to 0.8 radians either way; 0 by default. Uprights stay upright.
   *
   * @throws dev.switchback.BadInputException unless it is from -0.8 to 0.8
   */
  public Camera pitch(double radians) {
    pitch = Check.range("the camera's pitch in radians", radians, -0.8, 0.8);
    return this;
  }

  /** The field of view in radians. */
  public double fieldOfView() {
    return fieldOfView;
  }

  /**
   * Sets the radians seen across the view's shorter side, from 0.2 to 2.2; 60 degrees by default.
   *
   * @throws dev.switchback.BadInputException unless it is from 0.2 to 2.2
   */
  public Camera fieldOfView(double radians) {
    fieldOfView = Check.range("the camera's field of view in radians", radians, 0.2, 2.2);
    return this;
  }

  /** Metres of road that are drawn. */
  public double drawDistance() {
    return drawDistance;
  }

  /**
   * Sets the metres of road that are drawn, from 50 to 10,000; 600 by default.
   *
   * @throws dev.switchback.BadInputException unless it is from 50 to 10,000
   */
  public Camera drawDistance(double metres) {
    drawDistance = Check.range("the camera's draw distance", metres, 50, 10_000);
    return this;
  }

  /** Metres moved in one frame. */
  public double travel() {
    return travel;
  }

  /**
   * Sets the metres moved in one frame, negative in reverse; 0 by default. Stripes blur over this
   * length, so they do not strobe.
   *
   * @throws dev.switchback.BadInputException if it is not finite
   */
  public Camera travel(double metres) {
    travel = Check.finite("the camera's travel", metres);
    return this;
  }

  /**
   * What the road's heights are multiplied by.
   *
   * @since 1.1.0
   */
  public double exaggeration() {
    return exaggeration;
  }

  /**
   * Multiplies the road's rise and fall, by 0 to 8; 1 by default. Real hills are too long and low
   * to see: about 3 makes them show. Sprites and land keep their own heights.
   *
   * @throws dev.switchback.BadInputException unless it is from 0 to 8
   * @since 1.1.0
   */
  public Camera exaggeration(double factor) {
    exaggeration = Check.range("the camera's exaggeration", factor, 0, 8);
    return this;
  }

  /**
   * Radians by which it leans to the right.
   *
   * @since 1.1.0
   */
  public double lean() {
    return lean;
  }

  /**
   * Leans it to the right, by up to 0.15 radians either way; 0 by default. Whatever draws the frame
   * must then turn it: see {@code Frame.lean}.
   *
   * @throws dev.switchback.BadInputException unless it is from -0.15 to 0.15
   * @since 1.1.0
   */
  public Camera lean(double radians) {
    lean = Check.range("the camera's lean in radians", radians, -0.15, 0.15);
    return this;
  }

  /**
   * The width of a pixel over its height.
   *
   * @since 1.2.0
   */
  public double pixelAspect() {
    return pixelAspect;
  }

  /**
   * Sets the width of a pixel over its height on the screen, from 0.05 to 2; 1 by default. It is
   * 0.125 for 2560x240 on a 4:3 monitor.
   *
   * @throws dev.switchback.BadInputException if that is out of range
   * @since 1.2.0
   */
  public Camera pixelAspect(double ratio) {
    pixelAspect = Check.range("the camera's pixel aspect", ratio, 0.05, 2);
    return this;
  }

  /**
   * Metres along the road to its subject, or 0 if it has none.
   *
   * @since 1.2.0
   */
  public double subjectAhead() {
    return subjectAhead;
  }

  /**
   * Metres from the centre line to its subject, positive to the right.
   *
   * @since 1.2.0
   */
  public double subjectOffset() {
    return subjectOffset;
  }

  /**
   * Sets the position of the near end of its subject, such as the car that it follows. Scenery and
   * vehicles fade where they would hide the subject. A {@code ChaseCamera} sets this itself.
   *
   * @param ahead metres along the road from the camera, up to 1,000; or the default of 0 for none
   * @param offset metres right of the centre line, within 10,000 either way
   * @throws dev.switchback.BadInputException if a figure is out of range
   * @since 1.2.0
   */
  public Camera subject(double ahead, double offset) {
    subjectAhead = Check.range("the distance to the camera's subject", ahead, 0, 1000);
    subjectOffset = Check.range("the offset of the camera's subject", offset, -10_000, 10_000);
    return this;
  }

  /**
   * Whether it looks back along the road.
   *
   * @since 1.1.0
   */
  public boolean backwards() {
    return backwards;
  }

  /**
   * Makes it look back along the road as a mirror does, with the road's left still on the left; off
   * by default. Yaw, pitch and lean then turn the picture as they do going forwards, and there is
   * no beam of headlights. Give such a camera a projector of its own, which keeps its segments.
   *
   * @since 1.1.0
   */
  public Camera backwards(boolean back) {
    backwards = back;
    return this;
  }

  /**
   * Whether its frames will be shown with left and right swapped.
   *
   * @since 1.2.0
   */
  public boolean flipped() {
    return flipped;
  }

  /**
   * Says that you will show its frames with left and right swapped, which turns the mirror image of
   * {@link #backwards} into a true view backwards; off by default. The scene's signs are then drawn
   * reversed, so that their lettering reads properly.
   *
   * @since 1.2.0
   */
  public Camera flipped(boolean swapped) {
    flipped = swapped;
    return this;
  }

  /**
   * Whether it takes pictures with hard pixels.
   *
   * @since 1.1.0
   */
  public boolean retro() {
    return retro;
  }

  /**
   * Makes it take pictures as an arcade board would; off by default. No edge is smoothed, no stripe
   * blurred and no sprite filtered, the sky is dithered, and haze comes in eight steps. With no
   * haze, a bare frame of flat ground at noon has the theme's colours and no others.
   *
   * @since 1.1.0
   */
  public Camera retro(boolean hard) {
    retro = hard;
    return this;
  }
}
