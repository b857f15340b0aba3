package dev.switchback.projection.land;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.land.LandLine.Vertex;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.projection.view.Sunlight;
import dev.switchback.road.Side;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/** Lays the facets of the land that face the camera. */
public final class LandPass implements LandMesh.Visitor {

  /** The upward part of a facet's unit normal below which rock starts to show. */
  private static final double ROCK_STARTS = 0.75;

  /** The upward part of the normal below which a facet is all rock. */
  private static final double ALL_ROCK = 0.7;

  /** The share by which facets of level ground differ in brightness. */
  private static final double GROUND_TONE = 0.07;

  /** The share that is added to that on rock. */
  private static final double ROCK_TONE = 0.26;

  /** From this share of the draw distance, facets take the colour of the far ground. */
  private static final double COLOURED = 0.88;

  /** A facet that is upside down over more than this many square metres is an overhang. */
  private static final double FOLD = 4;

  /**
   * A normal's part along the road is multiplied by this for shading, so that cliffs look craggy.
   */
  private static final double CRAGGINESS = 2.4;

  /**
   * How much a facet's random tone shifts the slope at which it turns to rock, so that the boundary
   * is ragged. Large facets turn to rock later.
   */
  private static final double OUTCROPS = 0.14;

  private final Spine spine;

  private final Light light;
  private final Sunlight sun;
  private final LandMesh mesh;
  private final FacetCutter cutter;
  private final Lens lens;
  private final Corner sill = new Corner();

  /** The least depth at which the land ahead overhangs, as it can inside a run of tight bends. */
  public double foldDepth;

  public LandPass(Spine spine, Lens lens, Light light, LandMesh mesh, FacetCutter cutter) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.mesh = mesh;
    this.cutter = cutter;

    sun = light.sun;
  }

  public void lay() {
    foldDepth = Double.POSITIVE_INFINITY;
    mesh.classify();
    mesh.visit(this);
  }

  @Override
  public void visit(Vertex a, Vertex b, Vertex c, int winding, int strip) {
    // A fold beside the view can still hang over land that is in it.
    if (winding * ((b.x - a.x) * (c.z - a.z) - (b.z - a.z) * (c.x - a.x)) > 2 * FOLD
        && Math.max(a.z, Math.max(b.z, c.z)) > 0) {
      foldDepth = Math.min(foldDepth, Math.min(a.z, Math.min(b.z, c.z)));
    }
    if (!FacetCutter.shows(a, winding > 0 ? b : c, winding > 0 ? c : b)) {
      return;
    }
    Section section = spine.sections[b.node];
    boolean startsInTunnel = spine.sections[a.node].isUnderground();
    boolean inTunnel =
        section.isUnderground() || startsInTunnel || spine.sections[c.node].isUnderground();
    if (strip <= 0
        && inTunnel
        && !(section.isUnderground() && startsInTunnel && spine.sections[c.node].isUnderground())) {
      // This is a tunnel's mouth.
      if (strip == 0 && Math.abs(a.offset) > Math.abs(c.offset)) {
        layJamb(startsInTunnel ? b : a, startsInTunnel ? a : b);
      }
      return;
    }
    if (strip == LandMesh.MIDDLE
        && a.height == 0
        && b.height == 0
        && c.height == 0
        && b.order < Double.POSITIVE_INFINITY) {
      // The road's own bed lies here.
      return;
    }
    int colour = colour(a, b, c, winding, Math.max(0, strip), section);
    cutter.lay(a, winding > 0 ? b : c, winding > 0 ? c : b, colour, !inTunnel);
  }

  /**
   * Closes the side of a tunnel's mouth, under the edge that climbs from the verge to the lintel.
   */
  private void layJamb(Vertex verge, Vertex lintel) {
    Section section = spine.sections[lintel.node];
    int rock = section.flank(lintel.side).profile.rock[CrossSection.FOOT];
    int colour = sun.shade(rock, section, -lintel.side.sign(), 0, 0, 0);
    sill.set(lintel.x, lintel.y - lintel.height, lintel.z, 0, lens);
    if (FacetCutter.shows(verge, lintel, sill)) {
      cutter.lay(verge, lintel, sill, colour, false);
    } else if (FacetCutter.shows(verge, sill, lintel)) {
      cutter.lay(verge, sill, lintel, colour, false);
    }
  }

  /**
   * The normal is taken in the road's own grid, so a facet keeps its colour however the view bends.
   */
  private int colour(Vertex a, Vertex b, Vertex c, int winding, int strip, Section section) {
    CrossSection profile = section.flank(b.side).profile;
    double alongB = (b.place - a.place) * spine.step;
    double alongC = (c.place - a.place) * spine.step;
    double across = (b.height - a.height) * alongC - alongB * (c.height - a.height);
    double above = alongB * (c.offset - a.offset) - (b.offset - a.offset) * alongC;
    double along =
        (b.offset - a.offset) * (c.height - a.height)
            - (b.height - a.height) * (c.offset - a.offset);
    double squared = across * across + above * above + along * along;
    boolean wet = (profile.wet >> strip & 1) != 0;
    int colour = profile.cover[strip];
    double tone = profile.tone(strip, winding) - 0.5;
    if (squared != 0 && !wet) {
      double rocky =
          smoothstep(
              ROCK_STARTS,
              ALL_ROCK,
              winding * above / Math.sqrt(squared)
                  + OUTCROPS * (tone + CrossSection.coarseness(strip) * (1 / 3.0)));
      along *= CRAGGINESS;
      double scale = winding / Math.sqrt(across * across + above * above + along * along);
      colour = Colours.mix(light.snowedOn(colour, 1), profile.rock[strip], rocky);
      colour =
          sun.shade(
              colour,
              section,
              across * scale,
              above * scale,
              along * scale,
              tone * (GROUND_TONE + rocky * ROCK_TONE));
    } else {
      colour = sun.shade(colour, section, 0, 1, 0, tone * GROUND_TONE);
    }
    if (strip == 0) {
      colour =
          Colours.multiply(
              colour, Colours.mix(Colours.WHITE, sun.shadow(), shaded(section, b.side)));
    }
    double ahead = (b.node - spine.cameraAt) * spine.step;
    return ahead > COLOURED * spine.drawDistance
        ? Colours.mix(
            light.snowedOn(profile.farColour, 0.5),
            colour,
            smoothstep(1, COLOURED, ahead / spine.drawDistance))
        : colour;
  }

  /** The share of the level ground on one side that lies in the shadow of the land beyond it. */
  private double shaded(Section section, Side side) {
    Section.Flank flank = section.flank(side);
    double edge =
        flank.profile.browOffset
            + side.sign() * sun.shadowLength(section) * Math.max(0, flank.profile.browHeight);
    return smoothstep(flank.profile.offset[CrossSection.FOOT], flank.edge, edge);
  }
}
