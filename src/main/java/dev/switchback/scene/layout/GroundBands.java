package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.Trackside;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.Shore;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;

/**
 * Works out the colour and width of each band across a section: road, kerb, verge, ground and
 * shore.
 */
final class GroundBands {
  private static final double FIELD_LENGTH_METRES = 144;

  /** Half the width, in metres, of the road that is seen passing under an overpass. */
  private static final double ROAD_BELOW_HALF_WIDTH = 8;

  private static final int CONCRETE = 0xffb4b2ba;
  private static final int CONCRETE_SHADE = 0xffa6a4ae;

  private static final double PAVEMENT_BEYOND_SHOULDER_METRES = 0.4;

  /**
   * How far a shore has retreated, from 0 to 1, when its colours start to fade into the ground's.
   */
  private static final double OUTER_FADE_START = 0.6;

  private static final double RIVER_STRIPE_WHITE_SHARE = 0.04;
  private static final double OVERPASS_SHADE_BLACK_SHARE = 0.2;
  private static final double MAX_OVERPASS_METRES = 200;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final Shore shore;
  private final long seed;
  private final boolean raced;

  GroundBands(Road road, Succession<ThemeData> themes, Shore shore, long seed, boolean raced) {
    this.shore = shore;
    this.raced = raced;
    this.road = road;
    this.themes = themes;
    this.seed = Hash.of(seed, Hash.THEMES);
  }

  void paint(double distance, Section section) {
    ThemeData from = themes.from(distance);
    ThemeData to = themes.to(distance);
    double blend = themes.blend(distance);
    paintRoad(from.road(), to.road(), blend, section);
    section.kerb.blend(from.road().kerb(), to.road().kerb(), blend);
    section.verge.blend(from.ground().verge(), to.ground().verge(), blend);
    section.ground.blend(from.ground().bands(), to.ground().bands(), blend);
    section.vergeWidth = lerp(from.ground().vergeWidth(), to.ground().vergeWidth(), blend);
    section.left.kerb = raced && section.furniture.kerbs() ? Trackside.kerb(road, distance) : 0;
    section.right.kerb = section.left.kerb;
    paintOuter(distance, Side.LEFT, section);
    paintOuter(distance, Side.RIGHT, section);
    if (section.structure != Structure.NONE) {
      section.verge.set(CONCRETE, CONCRETE_SHADE);
      section.vergeWidth = Barriers.SHOULDER + PAVEMENT_BEYOND_SHOULDER_METRES;
      // Concrete replaces the ground beside a tunnel only if a hill or a deck hides the change.
      Fixture mouth = section.structure == Structure.TUNNEL ? Fixture.HILL : Fixture.DECK;
      if (!section.structure.covered() || section.furniture.get(mouth) != null) {
        paintBelow(distance, section, section.left);
        paintBelow(distance, section, section.right);
      }
    }
  }

  private static void paintRoad(
      ThemeData.Surface from, ThemeData.Surface to, double blend, Section section) {
    Paving paving = section.paving;
    if (paving == null || paving.surface() == Paving.Surface.TARMAC) {
      section.road.blend(from.bands(), to.bands(), blend);
      return;
    }
    boolean dirt = paving.surface() == Paving.Surface.DIRT;
    section.road.blend(dirt ? from.dirt() : from.cobbles(), dirt ? to.dirt() : to.cobbles(), blend);
    section.grain = section.road.odd;
    section.road.odd = section.road.even;
  }

  private void paintOuter(double distance, Side side, Section section) {
    Section.Flank flank = section.flank(side);
    ThemeData.Outer outer = themes.prevailing(distance).ground().outer(side);
    flank.shore = shore.beyondEdge(distance, side);
    if (outer == null) {
      flank.outer.set(section.ground.even, section.ground.odd);
      flank.rim = section.ground.even;
      flank.rimWidth = 0;
      flank.surf = 0;
      return;
    }
    double faded = smoothstep(OUTER_FADE_START, 1, shore.retreat(distance));
    long field = (long) Math.floor(distance / FIELD_LENGTH_METRES);
    ThemeData.Pair bands =
        outer.bands().get(Hash.below(seed + 2L * side.sign(), field, outer.bands().size()));
    flank.outer.set(
        Colours.mix(bands.first(), section.ground.even, faded),
        Colours.mix(bands.second(), section.ground.odd, faded));
    flank.rim = Colours.mix(outer.rim(), section.ground.even, faded);
    flank.rimWidth = outer.rimWidth();
    flank.surf = themes.prevailing(distance).biome().hasSea(side) ? 1 - faded : 0;
  }

  private void paintBelow(double distance, Section section, Section.Flank flank) {
    if (section.structure == Structure.BRIDGE) {
      int water =
          Colours.mix(
              themes.from(distance).ground().water(),
              themes.to(distance).ground().water(),
              themes.blend(distance));
      flank.outer.set(water, Colours.mix(water, Colours.WHITE, RIVER_STRIPE_WHITE_SHARE));
    } else if (section.structure == Structure.OVERPASS) {
      boolean overRoad =
          Math.abs(overpassLength(distance, 1) - overpassLength(distance, -1)) / 2
              < ROAD_BELOW_HALF_WIDTH;
      int below =
          Colours.mix(
              overRoad ? section.road.even : section.ground.even,
              Colours.BLACK,
              OVERPASS_SHADE_BLACK_SHARE);
      flank.outer.set(below, below);
    } else {
      flank.outer.set(CONCRETE_SHADE, CONCRETE_SHADE);
    }
    flank.shore = section.vergeWidth;
    flank.rim = CONCRETE_SHADE;
    flank.rimWidth = 0;
    flank.surf = 0;
  }

  /** The metres for which an overpass continues in one direction. */
  private double overpassLength(double distance, int direction) {
    double run = 0;
    while (run < MAX_OVERPASS_METRES
        && road.structure(distance + direction * run) == Structure.OVERPASS) {
      run += 2;
    }
    return run;
  }
}
