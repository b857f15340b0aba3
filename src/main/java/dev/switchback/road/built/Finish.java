package dev.switchback.road.built;

import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import org.jspecify.annotations.Nullable;

/**
 * What a road says of a place besides its shape.
 *
 * @param lanes 0 leaves them to the track's mean width
 */
record Finish(
    int lanes,
    int oncomingLanes,
    @Nullable Paving paving,
    @Nullable String left,
    @Nullable String right) {
  static final Finish USUAL = new Finish(0, 0, null, null, null);

  static Finish of(Road road, double distance) {
    return new Finish(
        road.lanes(distance),
        road.oncomingLanes(distance),
        road.paving(distance),
        road.land(distance, Side.LEFT),
        road.land(distance, Side.RIGHT));
  }
}
