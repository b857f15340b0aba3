package dev.switchback.projection.land;

import dev.switchback.projection.land.LandLine.Vertex;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Side;
import dev.switchback.scene.layout.CosmeticFurniture;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/**
 * Lays the road once more as plain facets, behind the rows. A row of pixels holds only the nearest
 * stretch of road. These facets show a further stretch where it appears beside a crest, and give a
 * bridge its deck.
 */
public final class RoadBedPass {
  /** Nearer than this many metres, the rows cover all of the bed that no crest hides. */
  private static final double COVERED = 40;

  /** Metres by which a bridge's deck reaches beyond its parapets. */
  private static final double LEDGE = 0.3;

  /** The colour of the deck's side. */
  private static final int FASCIA = 0xff9a98b0;

  private final Spine spine;
  private final Light light;
  private final Lens lens;
  private final FacetCutter cutter;
  private final Corner first = new Corner(), second = new Corner(), third = new Corner();
  private final GroundPoint nearLeft = new GroundPoint(),
      nearRight = new GroundPoint(),
      farLeft = new GroundPoint(),
      farRight = new GroundPoint();

  public RoadBedPass(Spine spine, Lens lens, Light light, FacetCutter cutter) {
    this.lens = lens;
    this.spine = spine;
    this.light = light;
    this.cutter = cutter;
  }

  /** Lays a piece for each piece of the line at which the land starts, so that the two meet. */
  public void lay(LandLine line) {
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
        layFascia(farLeft, nearLeft);
        layFascia(nearRight, farRight);
      }
      int road =
          Colours.mix(
              section.ground.at(0.5),
              light.weathered(section.road.at(0.5)),
              light.faded(spine.opacityAt(to.place)));
      int colour = to.z < COVERED && to.above > -0.01 && !raised ? 0 : road;
      triangle(farLeft, 0, farRight, 0, nearRight, 0, colour, !wide);
      triangle(farLeft, 0, nearRight, 0, nearLeft, 0, colour, !wide);
    }
  }

  private void locate(GroundPoint spot, Vertex vertex, Side side, boolean wide) {
    Section.Flank flank = spine.sections[vertex.node].flank(side);
    double reach = wide && Double.isFinite(flank.barrier) ? flank.barrier + LEDGE : flank.edge;
    spot.locate(spine, vertex.place, side.sign() * reach);
  }

  /** The side of a deck, between two spots that run left to right as it is seen from outside. */
  private void layFascia(GroundPoint left, GroundPoint right) {
    double depth = CosmeticFurniture.DECK_THICKNESS;
    triangle(left, 0, right, 0, right, depth, FASCIA, false);
    triangle(left, 0, right, depth, left, depth, FASCIA, false);
  }

  private void triangle(
      GroundPoint a,
      double belowA,
      GroundPoint b,
      double belowB,
      GroundPoint c,
      double belowC,
      int colour,
      boolean solid) {
    first.set(a.x, a.y - belowA, a.z, 0, lens);
    second.set(b.x, b.y - belowB, b.z, 0, lens);
    third.set(c.x, c.y - belowC, c.z, 0, lens);
    if (FacetCutter.shows(first, second, third)) {
      cutter.lay(first, second, third, colour, solid);
    }
  }
}
