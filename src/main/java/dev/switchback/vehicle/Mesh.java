package dev.switchback.vehicle;

import java.util.List;
import java.util.stream.Stream;

/**
 * The right half of a vehicle; the painter supplies the left as its mirror image.
 *
 * @param solids the faces that hide what is behind them
 * @param decals the faces that lie on the solids, each covering those before it
 */
record Mesh(List<Face> solids, List<Face> decals) {
  /** A model with more faces than this is refused. */
  static final int MAX_FACES = 100_000;

  Mesh {
    solids = List.copyOf(solids);
    decals = List.copyOf(decals);
  }

  Mesh with(Mesh more) {
    return new Mesh(
        Stream.concat(more.solids.stream(), solids.stream()).toList(),
        Stream.concat(decals.stream(), more.decals.stream()).toList());
  }
}
