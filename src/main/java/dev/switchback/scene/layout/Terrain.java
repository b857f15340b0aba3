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

/** Works out the colours and widths of the ground across a section. */
final class Terrain {
  private static final double FIELD_LENGTH = 144;

  /** Half the width of the road that is seen passing under an overpass. */
  private static final double ROAD_BELOW = 8;

  private static final int CONCRETE = 0xffb4b2ba, CONCRETE_SHADE = 0xffa6a4ae;

  private final Road road;
  private final Succession<ThemeData> themes;
  private final Shore shore;
  private final long seed;
  private final boolean raced;

  Terrain(Road road, Succession<ThemeData> themes, Shore shore, long seed, boolean raced) {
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
    section.left.kerb = raced && section.kit.kerbs() ? Trackside.kerb(road, distance) : 0;
    section.right.kerb = section.left.kerb;
    paintOuter(distance, Side.LEFT, section);
    paintOuter(distance, Side.RIGHT, section);
    if (section.structure != Structure.NONE) {
      section.verge.set(CONCRETE, CONCRETE_SHADE);
      section.vergeWidth = Barriers.SHOULDER + 0.4;
      // Beside a tunnel, the ground is hidden only if something stands round its mouth.
      Fixture mouth = section.structure == Structure.TUNNEL ? Fixture.HILL : Fixture.DECK;
      if (!section.structure.covered() || section.kit.get(mouth) != null) {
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
    double gone = smoothstep(0.6, 1, shore.retreat(distance));
    long field = (long) Math.floor(distance / FIELD_LENGTH);
    ThemeData.Pair bands =
        outer.bands().get(Hash.below(seed + 2L * side.sign(), field, outer.bands().size()));
    flank.outer.set(
        Colours.mix(bands.first(), section.ground.even, gone),
        Colours.mix(bands.second(), section.ground.odd, gone));
    flank.rim = Colours.mix(outer.rim(), section.ground.even, gone);
    flank.rimWidth = outer.rimWidth();
    flank.surf = themes.prevailing(distance).biome().hasSea(side) ? 1 - gone : 0;
  }

  private void paintBelow(double distance, Section section, Section.Flank flank) {
    if (section.structure == Structure.BRIDGE) {
      int water =
          Colours.mix(
              themes.from(distance).ground().water(),
              themes.to(distance).ground().water(),
              themes.blend(distance));
      flank.outer.set(water, Colours.mix(water, Colours.WHITE, 0.04));
    } else if (section.structure == Structure.OVERPASS) {
      boolean overRoad = Math.abs(runOf(distance, 1) - runOf(distance, -1)) / 2 < ROAD_BELOW;
      int below =
          Colours.mix(overRoad ? section.road.even : section.ground.even, Colours.BLACK, 0.2);
      flank.outer.set(below, below);
    } else {
      flank.outer.set(CONCRETE_SHADE, CONCRETE_SHADE);
    }
    flank.shore = section.vergeWidth;
    flank.rim = CONCRETE_SHADE;
    flank.rimWidth = 0;
    flank.surf = 0;
  }

  /** How far an overpass runs on in one direction. */
  private double runOf(double distance, int direction) {
    double run = 0;
    while (run < 200 && road.structure(distance + direction * run) == Structure.OVERPASS) {
      run += 2;
    }
    return run;
  }
}
