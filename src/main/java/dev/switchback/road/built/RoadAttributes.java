package dev.switchback.road.built;

import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import org.jspecify.annotations.Nullable;

/**
 * What a road says of a place besides its shape.
 *
 * @param lanes or 0 for as many as suit the track's mean width
 */
record RoadAttributes(
    int lanes,
    int oncomingLanes,
    @Nullable Paving paving,
    @Nullable String leftLand,
    @Nullable String rightLand) {
  static final RoadAttributes USUAL = new RoadAttributes(0, 0, null, null, null);

  static RoadAttributes of(Road road, double distance) {
    return new RoadAttributes(
        road.lanes(distance),
        road.oncomingLanes(distance),
        road.paving(distance),
        road.land(distance, Side.LEFT),
        road.land(distance, Side.RIGHT));
  }
}
