package dev.switchback.road.built;

import dev.switchback.road.Road;
import dev.switchback.road.shape.TangentPlane;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a road from a file, beyond its shape. None of it is in the fingerprint.
 *
 * @param name the recipe's title, or the name in the file, or the name of the file
 * @param plane where its plan lies on the Earth; null if the file gives no degrees
 * @param publicRoad whether it is a journey, and not a circuit
 * @param carriageways what the file says of a public road's widths, in order; empty if the road has
 *     widths of its own
 * @param lifelike whether the game may give it likely widths and a changing landscape
 * @param notes what was dropped, joined, rescaled or guessed
 */
public record Origin(
    String name,
    Place place,
    @Nullable TangentPlane plane,
    boolean publicRoad,
    List<Carriageway.Span> carriageways,
    boolean lifelike,
    List<String> notes) {
  Origin withNote(String note) {
    return new Origin(
        name,
        place,
        plane,
        publicRoad,
        carriageways,
        lifelike,
        Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  Origin withOwnWidths() {
    return new Origin(name, place, plane, publicRoad, List.of(), lifelike, notes);
  }

  public static boolean isPublic(Road road) {
    return of(road).filter(Origin::publicRoad).isPresent();
  }

  /** Empty for a road that is not from a file. */
  public static Optional<Origin> of(Road road) {
    return road instanceof SampledTrack track ? track.origin() : Optional.empty();
  }
}
