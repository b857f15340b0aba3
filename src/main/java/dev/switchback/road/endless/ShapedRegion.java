package dev.switchback.road.endless;

import static dev.switchback.road.Structure.BRIDGE;
import static dev.switchback.road.Structure.TUNNEL;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Structure;
import dev.switchback.road.endless.Slopes.Undulation;
import dev.switchback.road.fork.Junction;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws one leg of the road, in its landscape's character. Places are in metres from the start of
 * the leg. Heights are in metres at the usual value of {@code hills}.
 */
final class ShapedRegion {
  private static final double USUAL_HILLS = 0.6;

  /** Each leg but a pass ends on a straight, so that the next landscape is seen ahead. */
  private static final double LAST_STRAIGHT = 160;

  private static final double MIN_PASS_CLIMB_METRES = 200;
  private static final double MAX_PASS_CLIMB_METRES = 220;

  /** The share of a pass's climb that lies below its first hairpin. */
  private static final double CLIMBED_AT_FIRST_HAIRPIN = 0.15;

  /** The share that lies below its last. */
  private static final double CLIMBED_AT_LAST_HAIRPIN = 0.92;

  /** A tunnel or a bridge has this many metres of level road before and after it. */
  private static final double APRON = 30;

  /** The metres of farmland that a bridge needs, with the hills after it. */
  private static final double ROOM_FOR_BRIDGE = 800;

  /** The metres of a leg that are left after the sweeping bends down from a pass. */
  private static final double AFTER_DESCENT = 1500;

  /** A city that starts more than this many metres above its end opens with a long slope. */
  private static final double CITY_DROP = 25;

  /** The metres in which the road comes down from a limestone ledge. */
  private static final double LEDGE_DESCENT = 600;

  /** The steps by which the road climbs in the tropics. */
  private static final int TERRACES = 5;

  /** The slope of the sine period that a fjord's long bridge follows. */
  private static final double BRIDGE_SLOPE = 0.14;

  /** The rise of an arched bridge, as a share of its length. */
  private static final double ARCH = 0.012;

  private static final Undulation HEADLANDS = new Undulation(190, 320, 0.07, 0.12);
  private static final Undulation DUNES = new Undulation(80, 150, 0.10, 0.15);
  private static final Undulation RAVINES = new Undulation(140, 280, 0.10, 0.15);
  private static final Undulation FIELDS = new Undulation(100, 190, 0.08, 0.13);
  private static final Undulation STREETS = new Undulation(200, 400, 0.008, 0.02);

  private final EndlessSettings settings;
  private final long leg;
  private final double difficulty;

  /** Where the landscape's own road ends, and any junction begins. */
  private final double end;

  private final double lastHeight;
  private final SeededRandom layout;
  private final SeededRandom hills;
  private final SeededRandom structures;
  private final Slopes slopes;
  private final List<Chunk> chunks = new ArrayList<>();
  private final List<Region.Span> spans = new ArrayList<>();

  private ShapedRegion(EndlessSettings settings, long leg) {
    this.settings = settings;
    this.leg = leg;
    difficulty = settings.difficultyIn(leg);
    end = settings.endsInFork(leg) ? Junction.START : LandscapeKind.LEG_METRES;
    long seed = Hash.of(settings.seed(), Hash.LANDSCAPES, leg);
    layout = new SeededRandom(Hash.of(seed, Hash.LAYOUT));
    hills = new SeededRandom(Hash.of(seed, Hash.HILLS));
    structures = new SeededRandom(Hash.of(seed, Hash.STRUCTURES));
    // The square root keeps the steepest road drivable at the greatest value of hills.
    slopes = new Slopes(firstHeight(leg), Math.sqrt(settings.hills() / USUAL_HILLS));
    lastHeight = firstHeight(leg + 1);
  }

  /** The leg that holds the distance {@code index * PlainRegion.LENGTH}. */
  static long legOf(long index) {
    return Math.floorDiv(index, (long) (LandscapeKind.LEG_METRES / PlainRegion.LENGTH));
  }

  static Region draw(EndlessSettings settings, long leg) {
    ShapedRegion region = new ShapedRegion(settings, leg);
    switch (settings.country(leg)) {
      case COAST -> region.coast();
      case DESERT -> region.desert();
      case FOREST -> region.forest();
      case ALPINE -> region.mountains();
      case FARMLAND -> region.farmland();
      case CITY -> region.city();
      case HIGHLAND -> region.highland();
      case LIMESTONE -> region.limestone();
      case TROPICS -> region.tropics();
      case FJORD -> region.fjord();
    }
    if (settings.endsInFork(leg)) {
      region.junction(settings.route().turnsRight(leg));
    }
    return new Region(
        settings,
        (double) leg * LandscapeKind.LEG_METRES,
        region.chunks,
        region.slopes::height,
        region.spans);
  }

  /** The height at which a leg starts. It comes from a hash, so nothing is summed to find it. */
  private double firstHeight(long leg) {
    double roll = Hash.unit(Hash.of(settings.seed(), Hash.HILLS), ~leg);
    if (settings.climbsPass(leg - 1)) {
      return firstHeight(leg - 1) + lerp(MIN_PASS_CLIMB_METRES, MAX_PASS_CLIMB_METRES, roll);
    }
    if (!settings.landscapes()) {
      return 0;
    }
    // It depends on the landscape before, so that both branches of a fork start at one height.
    return switch (settings.country(leg - 1)) {
      case CITY -> lerp(8, 14, roll);
      case COAST, FJORD -> lerp(10, 20, roll);
      case DESERT -> lerp(60, 75, roll);
      case FOREST, ALPINE, HIGHLAND, LIMESTONE, TROPICS -> lerp(15, 25, roll);
      case FARMLAND -> lerp(12, 18, roll);
    };
  }

  /** A level straight up to the fork, the swing of the branch that is taken, and a straight. */
  private void junction(boolean right) {
    chunks.add(new Chunk(Junction.NOSE - Junction.START, 0));
    chunks.add(
        new Chunk(Junction.SWING_LENGTH, right ? -Junction.SWING_SLOPE : Junction.SWING_SLOPE));
    chunks.add(new Chunk(LandscapeKind.LEG_METRES - Junction.NOSE - Junction.SWING_LENGTH, 0));
    slopes.slopeTo(LandscapeKind.LEG_METRES, lastHeight);
  }

  /** Sweepers along the shore and over headlands. */
  private void coast() {
    finishPlan(Mix.SWEEPING);
    level(hills.between(200, 350));
    rollTo(placeBetween(1200, 1450), hills.between(18, 28), HEADLANDS);
    span(TUNNEL, 0.6);
    rollTo(placeBetween(2300, 2450), hills.between(4, 10), HEADLANDS);
    span(BRIDGE, 0.7);
    level(hills.between(100, 200));
    rollTo(end, lastHeight, HEADLANDS);
  }

  /** Fast straights over short crests, and a long rise onto a mesa. */
  private void desert() {
    finishPlan(Mix.FAST);
    if (settings.climbsPass(leg - 1)) {
      descend(hills.between(1750, 1900), lastHeight + 5);
    } else {
      level(hills.between(120, 220));
      rollTo(placeBetween(1200, 1500), slopes.endHeight() - 5, DUNES);
      slope(hills.between(620, 700), lastHeight - slopes.endHeight() + hills.between(0, 5));
    }
    span(structures.chance(0.5) ? TUNNEL : BRIDGE, 0.7);
    rollTo(end, lastHeight, DUNES);
  }

  /** Winding road that plunges to a bridge and climbs out again: twice, where there is room. */
  private void forest() {
    finishPlan(Mix.WINDING);
    rollTo(hills.between(400, 550), slopes.endHeight() + 5, RAVINES);
    gorge(hills.between(36, 42), hills.between(20, 26));
    if (end == LandscapeKind.LEG_METRES) {
      rollTo(slopes.end() + hills.between(350, 450), slopes.endHeight() - 5, RAVINES);
      gorge(hills.between(36, 42), hills.between(14, 18));
    }
    rollTo(end, lastHeight, RAVINES);
  }

  /** Falls to a bridge, and climbs out again. */
  private void gorge(double fall, double rise) {
    double runPerRise = 10;
    slope(fall * runPerRise, -fall);
    span(BRIDGE, 0.9);
    slope(rise * runPerRise + 30, rise);
  }

  private void mountains() {
    if (settings.climbsPass(leg)) {
      pass();
    } else {
      finishPlan(Mix.WINDING);
      rollTo(placeBetween(1500, 2200), slopes.endHeight() + 35, RAVINES);
      span(TUNNEL, 0.9);
      rollTo(end, lastHeight, RAVINES);
    }
  }

  private void pass() {
    Pass pass = Pass.draw(layout, end, difficulty);
    climb(pass);
    if (structures.chance(0.6)) {
      tunnelBefore(pass, 1 + structures.below(pass.hairpins().size() - 1));
    }
  }

  /** Six hairpins, with a gallery on two of the upper straights. */
  private void highland() {
    if (!settings.climbsPass(leg)) {
      mountains();
      return;
    }
    Pass pass = Pass.drawLadder(layout, end);
    climb(pass);
    tunnelBefore(pass, 2 + structures.below(2));
    tunnelBefore(pass, 5);
  }

  /** Puts a tunnel on the straight that leads to a hairpin. The first hairpin is number 0. */
  private void tunnelBefore(Pass pass, int hairpin) {
    double middle = (pass.hairpins().get(hairpin - 1) + pass.hairpins().get(hairpin)) / 2;
    addSpan(TUNNEL, middle - 70, middle + 50);
  }

  /** Each straight climbs, and each hairpin is a level step between two of them. */
  private void climb(Pass pass) {
    chunks.addAll(pass.chunks());
    double foot = slopes.endHeight();
    List<Double> hairpins = pass.hairpins();
    double first = hairpins.get(0);
    double last = hairpins.get(hairpins.size() - 1);
    for (double hairpin : hairpins) {
      double climbed =
          lerp(
              CLIMBED_AT_FIRST_HAIRPIN,
              CLIMBED_AT_LAST_HAIRPIN,
              (hairpin - first) / (last - first));
      slopes.slopeTo(hairpin, lerp(foot, lastHeight, climbed));
    }
    slopes.slopeTo(end, lastHeight);
  }

  /** Down from any pass, and then over rolling fields. */
  private void farmland() {
    if (settings.climbsPass(leg - 1)) {
      descend(hills.between(2000, 2100), lastHeight + 15);
      // The plan does not depend on the heights, so that changing the hills never moves a bend.
      chunks.addAll(Mix.SWEEPING.draw(layout, end - AFTER_DESCENT, difficulty, true));
    } else {
      rollTo(placeBetween(1500, 2200), lastHeight, FIELDS);
    }
    finishPlan(Mix.PLAIN);
    if (end - slopes.end() > ROOM_FOR_BRIDGE) {
      span(BRIDGE, 0.5);
    }
    rollTo(end, lastHeight, FIELDS);
  }

  /** Comes down from a pass in three long slopes. */
  private void descend(double to, double height) {
    double summit = slopes.endHeight();
    for (int flight = 1; flight <= 3; flight++) {
      double share = flight == 3 ? 1 : (flight + hills.between(-0.15, 0.15)) / 3;
      slopes.slopeTo(share * to, lerp(summit, height, share));
    }
  }

  /** Nearly level streets: short straights between sharp bends. */
  private void city() {
    finishPlan(Mix.STREETS);
    // A city below a mesa begins with a long slope down from it.
    if (slopes.endHeight() > lastHeight + CITY_DROP) {
      slope(hills.between(800, 950), lastHeight - slopes.endHeight());
    } else {
      rollTo(placeBetween(800, 1300), lerp(slopes.endHeight(), lastHeight, 0.4), STREETS);
    }
    span(TUNNEL, 0.6);
    rollTo(placeBetween(2200, 2700), lerp(slopes.endHeight(), lastHeight, 0.5), STREETS);
    span(BRIDGE, 0.7);
    rollTo(end, lastHeight, STREETS);
  }

  /** Twists up onto a ledge above the sea, through a headland, and down again. */
  private void limestone() {
    finishPlan(Mix.TWISTING);
    if (settings.climbsPass(leg - 1)) {
      descend(hills.between(2000, 2100), lastHeight + 5);
      span(TUNNEL, 0.8);
    } else {
      slope(hills.between(600, 700), hills.between(30, 38));
      span(TUNNEL, 0.8);
      rollTo(end - LEDGE_DESCENT, lastHeight + 32, HEADLANDS);
    }
    slopes.slopeTo(end, lastHeight);
  }

  /** Climbs the terraces in short steps, and plunges to a river. */
  private void tropics() {
    finishPlan(Mix.PLAIN);
    if (settings.climbsPass(leg - 1)) {
      descend(hills.between(1950, 2050), lastHeight);
      span(BRIDGE, 0.9);
    } else {
      level(hills.between(150, 250));
      for (int terrace = 0; terrace < TERRACES; terrace++) {
        slope(hills.between(130, 160), hills.between(8, 10));
        level(hills.between(40, 70));
      }
      gorge(hills.between(44, 48), hills.between(8, 12));
    }
    rollTo(end, lastHeight, FIELDS);
  }

  /** Comes down to a long, arched bridge. A tunnel leads on to a shorter one. */
  private void fjord() {
    double shore = layout.between(760, 840);
    double crossing = layout.between(620, 720);
    chunks.addAll(Mix.SWEEPING.draw(layout, shore, difficulty, false));
    chunks.add(new Chunk(crossing, layout.sign() * BRIDGE_SLOPE));
    finishPlan(Mix.SWEEPING);
    slopes.slopeTo(shore, hills.between(8, 12));
    arch(crossing);
    slope(hills.between(200, 240), hills.between(6, 10));
    span(TUNNEL, 0.8);
    level(hills.between(100, 120));
    arch(hills.between(300, 340));
    slopes.slopeTo(end, lastHeight);
  }

  /** Lays a bridge that rises to its middle. */
  private void arch(double length) {
    addSpan(BRIDGE, slopes.end(), slopes.end() + length);
    slope(length / 2, ARCH * length);
    slope(length / 2, -ARCH * length);
  }

  /** Fills what is left of the leg with bends. A drive opens on a straight. */
  private void finishPlan(Mix mix) {
    double straight = end == LandscapeKind.LEG_METRES ? LAST_STRAIGHT : 0;
    double left = end - straight;
    for (Chunk chunk : chunks) {
      left -= chunk.length();
    }
    chunks.addAll(mix.draw(layout, left, difficulty, leg == 0 && chunks.isEmpty()));
    if (straight > 0) {
      chunks.add(new Chunk(straight, 0));
    }
  }

  /**
   * A random place in a range. The range is given for a whole leg, and shrinks if there is a
   * junction.
   */
  private double placeBetween(double first, double last) {
    return hills.between(first, last) * end / LandscapeKind.LEG_METRES;
  }

  /** Lays rolling hills up to a place and a height. */
  private void rollTo(double to, double height, Undulation undulation) {
    slopes.rollTo(to, height, undulation, hills);
  }

  private void slope(double length, double rise) {
    slopes.slopeTo(slopes.end() + length, slopes.endHeight() + rise);
  }

  private void level(double length) {
    slope(length, 0);
  }

  /** Lays level road, which has the given chance of being a tunnel or a bridge. */
  private void span(Structure structure, double chance) {
    double start = slopes.end() + APRON;
    double length = structures.between(140, 220);
    level(length + 2 * APRON);
    if (structures.chance(chance)) {
      addSpan(structure, start, start + length);
    }
  }

  /** Adds a tunnel or a bridge, with its ends moved to the boundaries of the 2 m segments. */
  private void addSpan(Structure structure, double start, double end) {
    spans.add(new Region.Span(structure, 2 * Math.rint(start / 2), 2 * Math.rint(end / 2)));
  }
}
