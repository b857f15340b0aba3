package dev.switchback.course.layout;

import dev.switchback.course.biome.Biome.Prop;
import dev.switchback.course.biome.Furnishing;
import org.jspecify.annotations.Nullable;

/**
 * Something that stands on the ground, with its footprint. It belongs to an {@link ObstacleList},
 * which uses it again after it is cleared.
 */
public final class Obstacle {
  double distance;
  double offset;
  double height;
  double width;
  double solid;
  boolean loose;
  double slope;
  boolean pointsLeft;
  long roll;
  int landscape;
  @Nullable Prop prop;
  @Nullable Furnishing furnishing;

  Obstacle() {}

  /** Metres along the road. */
  public double distance() {
    return distance;
  }

  /** Metres right of the centre line. */
  public double offset() {
    return offset;
  }

  /** Metres. */
  public double height() {
    return height;
  }

  /** Metres. */
  public double width() {
    return width;
  }

  /** The radius in metres that a car hits, or 0. */
  public double solid() {
    return solid;
  }

  /** Whether a car knocks it down, as it does a bush or a sign. */
  public boolean loose() {
    return loose;
  }

  /** The gradient of the land under it. */
  public double slope() {
    return slope;
  }

  /** Whether a piece of furniture is turned to the left. */
  public boolean pointsLeft() {
    return pointsLeft;
  }

  /** Random bits of its own, from which a scene may vary its look. */
  public long roll() {
    return roll;
  }

  /** The landscape whose prop it is, by its number in the {@link Succession}. */
  public int landscape() {
    return landscape;
  }

  /** The prop that it is; null for furniture. */
  public @Nullable Prop prop() {
    return prop;
  }

  /** The piece of furniture that it is; null for a prop. */
  public @Nullable Furnishing furnishing() {
    return furnishing;
  }
}
