package dev.switchback.scene.theme;

import dev.switchback.course.biome.Biome.Sides;
import dev.switchback.course.biome.Range;
import dev.switchback.scene.Sprite;
import java.util.List;

/**
 * Something rare that stands, floats or flies out of a car's reach. It is only seen, so it is no
 * part of a biome.
 *
 * @param size metres high
 * @param count how many sites are sought for it in the theme's stretch of road, or in a lap
 * @param chance the share of those that are filled
 * @param offset metres from the furthest that a car can go, or from the shore, to its near side
 * @param lift metres above the ground; a landmark with any lift flies, and may be over any low
 *     ground
 * @param land the names of the landforms that it keeps to; empty for any
 */
public record Landmark(
    Sprite sprite,
    Range size,
    int count,
    double chance,
    Sides sides,
    Range offset,
    Range lift,
    Site site,
    List<String> land,
    ThemeData.Mirror mirror) {

  public boolean flies() {
    return lift.high() > 0;
  }

  /** What it stands on. */
  public enum Site {
    /** Dry and gentle. */
    GROUND,
    /** Dry, however steep. */
    SLOPE,
    WATER
  }
}
