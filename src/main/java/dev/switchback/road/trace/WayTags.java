package dev.switchback.road.trace;

import dev.switchback.road.built.Carriageway;
import java.util.List;

/**
 * What a map says of a way, besides its name and kind.
 *
 * @param highway whether it is tagged as part of a road network
 * @param circuits the names of the circuits that list it as a member
 * @param sideTrack whether it is a variant for motorcycles, a penalty loop or an escape road
 */
public record WayTags(
    Carriageway carriageway, boolean highway, List<String> circuits, boolean sideTrack) {
  public static final WayTags NONE = new WayTags(Carriageway.UNKNOWN, false, List.of(), false);

  public WayTags in(List<String> others) {
    return new WayTags(carriageway, highway, others, sideTrack);
  }
}
