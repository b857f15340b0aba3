package dev.switchback.projection;

import dev.switchback.projection.LandLine.Vertex;
import dev.switchback.road.Side;
import dev.switchback.scene.layout.Furniture;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/**
 * Lays the road once more as plain facets, behind the rows. A row holds only the nearest stretch of
 * road, so these are what shows of a further one beside a crest, and they give a bridge its deck.
 */
final class RoadBedPass {
  /** Nearer than this many metres, the rows cover all of the bed that no crest hides. */
  private static final double COVERED = 40;

  /** A deck reaches this far beyond its parapets. */
  private static final double LEDGE = 0.3;

  private static final int FASCIA = 0xff9a98b0;

  private final Spine spine;
  private final Light light;
  private final FacetCutter cutter;
  private final Spot nearLeft = new Spot(),
      nearRight = new Spot(),
      farLeft = new Spot(),
      farRight = new Spot();

  RoadBedPass(Spine spine, Light light, FacetCutter cutter) {
    this.spine = spine;
    this.light = light;
    this.cutter = cutter;
  }

  /** Lays a piece for each piece of the line at which the land starts, so that the two meet. */
  void lay(Quads quads, LandLine line) {
    for (int i = 2; i < line.count - 1; i++) {
      Vertex from = line.vertices[i - 1];
      Vertex to = line.vertices[i];
      Section section = spine.sections[to.node];
      boolean raised = section.isRaised() || spine.sections[from.node].isRaised();
      boolean wide = raised || section.structure.covered();
      locate(nearLeft, from, Side.LEFT, wide);
      locate(nearRight, from, Side.RIGHT, wide);
      locate(farLeft, to, Side.LEFT, wide);
      locate(farRight, to, Side.RIGHT, wide);
      if (raised) {
        layFascia(quads, farLeft, nearLeft);
        layFascia(quads, nearRight, farRight);
      }
      int road =
          Colours.mix(
              section.ground.at(0.5),
              light.weathered(section.road.at(0.5)),
              light.faded(spine.presence(to.place)));
      int colour = to.z < COVERED && to.above > -0.01 && !raised ? 0 : road;
      triangle(quads, farLeft, 0, farRight, 0, nearRight, 0, colour, !wide);
      triangle(quads, farLeft, 0, nearRight, 0, nearLeft, 0, colour, !wide);
    }
  }

  private void locate(Spot spot, Vertex vertex, Side side, boolean wide) {
    Section.Flank flank = spine.sections[vertex.node].flank(side);
    double reach = wide && Double.isFinite(flank.barrier) ? flank.barrier + LEDGE : flank.edge;
    spot.locate(spine, vertex.place, side.sign() * reach);
  }

  /** The side of a deck, between two spots that run left to right as it is seen from outside. */
  private void layFascia(Quads quads, Spot left, Spot right) {
    double depth = Furniture.DECK_THICKNESS;
    triangle(quads, left, 0, right, 0, right, depth, FASCIA, false);
    triangle(quads, left, 0, right, depth, left, depth, FASCIA, false);
  }

  private void triangle(
      Quads quads,
      Spot a,
      double belowA,
      Spot b,
      double belowB,
      Spot c,
      double belowC,
      int colour,
      boolean solid) {
    cutter.corner(0, a.x, a.y - belowA, a.z, 0);
    cutter.corner(1, b.x, b.y - belowB, b.z, 0);
    cutter.corner(2, c.x, c.y - belowC, c.z, 0);
    if (cutter.shows()) {
      cutter.lay(quads, colour, solid);
    }
  }
}
