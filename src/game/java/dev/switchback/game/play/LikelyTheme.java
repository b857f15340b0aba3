package dev.switchback.game.play;

import dev.switchback.course.biome.Belt;
import dev.switchback.course.biome.Stages.Stage;
import dev.switchback.road.Track;
import dev.switchback.road.built.Place;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses the landscapes round a real road from its latitude, heights, shape and season. What the
 * file does not give is NaN, and so fails every test. A cruise's replay meets the same scenery only
 * while these guesses stay as they are.
 */
final class LikelyTheme {
  private record Box(double south, double north, double west, double east) {
    boolean holds(Place place) {
      return place.latitude() > south
          && place.latitude() < north
          && place.longitude() > west
          && place.longitude() < east;
    }
  }

  /**
   * Latitude alone would put Japan and Florida in a desert. These are the Sahara and Arabia, Iran
   * and the Thar, the Gobi, the American south-west, the Atacama, the Namib and Kalahari, and inner
   * Australia.
   */
  private static final List<Box> DESERTS =
      List.of(
          new Box(15, 32, -13, 60),
          new Box(25, 36, 52, 74),
          new Box(37, 46, 76, 110),
          new Box(25, 40.5, -117, -103),
          new Box(-29, -15, -72, -67),
          new Box(-30, -19, 12, 24),
          new Box(-31, -19, 117, 145));

  /** The Mediterranean, and its northern shores from Provence to Dalmatia. */
  private static final List<Box> MEDITERRANEAN =
      List.of(new Box(34, 42.6, -6, 37), new Box(42.6, 44.5, 3, 19));

  /** Metres of road that have one landscape. */
  private static final double STAGE_METRES = 720;

  /** The country round a stage is judged from this many metres of road each way. */
  private static final double REACH = 1500;

  /** Country is hilly if the road rises more than this many metres within that reach. */
  private static final double HILLY_RELIEF = 120;

  /** A road with no latitude is in the Alps if it rises this many metres. */
  private static final double ALPINE_RELIEF = 900;

  /** The latitude that such a road is given. */
  private static final double ALPS_LATITUDE = 46;

  /** The top of such a road is taken to be at least this many metres high. */
  private static final double ALPINE_PASS_HEIGHT = 2300;

  /** The coast's palms grow up to this latitude. */
  private static final double PALM_COAST_LATITUDE = 46;

  /** A road is by the sea if it comes down to this many metres. */
  private static final double SHORE_HEIGHT = 12;

  /** A winding road is by the sea if it comes down to this many metres. */
  private static final double CLIFF_ROAD_HEIGHT = 55;

  /** A road that goes lower than this many metres is in a depression, and not by the sea. */
  private static final double LOWEST_SHORE_HEIGHT = -8;

  /** A road that stays above this many metres is out of sight of the sea. */
  private static final double INLAND_HEIGHT = 150;

  private static final double TROPIC_LATITUDE = 23.5;

  /** Beyond this latitude, fields give way to forest. */
  private static final double BOREAL_LATITUDE = 56;

  /** Beyond this latitude, hills and shores are fjords. */
  private static final double FJORD_LATITUDE = 58;

  /** Metres above the sea. */
  private static final double HIGHEST_PALMS = 1500;

  /** Metres above the sea. */
  private static final double HIGHEST_OLIVES = 1000;

  /** Fields cover any slope up to this many metres above the sea. */
  private static final double LOWLAND_HEIGHT = 450;

  /** Fields cover level ground up to this many metres above the sea. */
  private static final double HIGHEST_FIELDS = 1100;

  /** A stretch is winding if it turns more than this many radians in a kilometre. */
  private static final double WINDING_TURNING = Math.toRadians(330);

  /**
   * A whole road that turns this many radians a kilometre is in broken country, even with no
   * heights.
   */
  private static final double BENDY_TURNING = Math.toRadians(220);

  /** A shorter road is not judged by its turning in that way. */
  private static final double BENDY_LEAST_KM = 10;

  /** A street corner has a radius of less than this many metres. */
  private static final double STREET_RADIUS = 30;

  private static final double MIN_STREET_TURN = Math.toRadians(55);
  private static final double MAX_STREET_TURN = Math.toRadians(110);

  /** A road with more street corners than this is in a town. */
  private static final double TOWN_CORNERS_PER_KM = 1.2;

  /** Metres above the tree line at which lone trees end. */
  private static final double LAST_TREES = 300;

  /** Metres above the tree line at which meadow turns to scree. */
  private static final double SCREE = 600;

  /** Metres above the tree line from which old snow lies. */
  private static final double OLD_SNOW = 950;

  /** Fields end this many metres below the tree line. */
  private static final double FOREST_DEPTH = 750;

  private static final List<String> TREES =
      List.of("fir", "larch", "spruce", "stone_pine", "stand");
  private static final List<String> VILLAGES = List.of("chalet", "chapel", "lamp");
  private static final Stage<String> MEADOW =
      stage("highland", List.of("meadow", "village"), List.of());
  private static final Stage<String> HIGH_MEADOW = stage("highland", List.of("meadow"), TREES);
  private static final Stage<String> ROCK = stage("highland", List.of("scree", "rock"), TREES);
  private static final Stage<String> ROCK_AND_SNOW =
      stage("highland", List.of("scree", "snow"), TREES);
  private static final Stage<String> SNOWFIELD =
      stage("alpine", List.of(), Stream.concat(TREES.stream(), VILLAGES.stream()).toList());
  private static final Stage<String> AUTUMN_FOREST = stage("forest", List.of(), List.of("redwood"));
  private static final Stage<String> GREEN_FOREST =
      stage("forest", List.of(), List.of("redwood", "maple", "larch"));
  private static final Set<Integer> NORTHERN_AUTUMN = Set.of(9, 10, 11);
  private static final Set<Integer> SOUTHERN_AUTUMN = Set.of(3, 4, 5);
  private static final Belt NO_SEA = new Belt(List.of(), List.of(), true);

  private final Track track;
  private final Place place;
  private final double latitude;
  private final double datum;
  private final boolean dry;
  private final boolean town;
  private final boolean inland;
  private final boolean bendy;
  private final MountainLines lines;

  private LikelyTheme(Track track, Place place) {
    this.track = track;
    this.place = place;
    DoubleSummaryStatistics heights = heights(0, track.length());
    double relief = heights.getMax() - heights.getMin();
    double kilometres = track.length() / 1000;
    boolean alps = Double.isNaN(place.latitude()) && relief > ALPINE_RELIEF;
    latitude = alps ? ALPS_LATITUDE : Math.abs(place.latitude());
    datum = alps ? Math.max(0, ALPINE_PASS_HEIGHT - heights.getMax()) : place.datum();
    dry = DESERTS.stream().anyMatch(desert -> desert.holds(place));
    town =
        relief <= HILLY_RELIEF
            && streetCorners(track) > Math.max(3, TOWN_CORNERS_PER_KM * kilometres);
    inland = datum + heights.getMin() > INLAND_HEIGHT;
    bendy = kilometres > BENDY_LEAST_KM && turning(0, track.length()) > BENDY_TURNING;
    lines = MountainLines.at(alps ? ALPS_LATITUDE : place.latitude(), place.month(), dry);
  }

  /** The name of the likeliest built-in theme for the whole road. */
  static String of(Track track, Place place) {
    LikelyTheme guess = new LikelyTheme(track, place);
    return guess
        .judge(0, track.length(), guess.heights(0, track.length()).getAverage())
        .landscape();
  }

  /** The likeliest theme's name and belt for each of the road's equal stages. */
  static List<Stage<String>> along(Track track, Place place) {
    LikelyTheme guess = new LikelyTheme(track, place);
    int count = (int) Math.max(1, track.length() / STAGE_METRES);
    List<Stage<String>> stages = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double middle = (i + 0.5) * track.length() / count;
      stages.add(
          guess.judge(
              Math.max(0, middle - REACH),
              Math.min(track.length(), middle + REACH),
              track.height(middle)));
    }
    // A landscape that lasts one stage would blend in and straight out again.
    for (int i = 1; i < count - 1; i++) {
      if (stages.get(i - 1).equals(stages.get(i + 1))) {
        stages.set(i, stages.get(i - 1));
      }
    }
    // A lap's grid stands in its last stage, and is seen as part of its first.
    stages.set(count - 1, stages.get(track.closed() ? 0 : count - 1));
    return stages;
  }

  /** The landscape at one of the road's heights, judged from the road between two distances. */
  private Stage<String> judge(double from, double to, double roadHeight) {
    DoubleSummaryStatistics heights = heights(from, to);
    double height = datum + roadHeight;
    double lowest = datum + heights.getMin();
    boolean hilly = heights.getMax() - heights.getMin() > HILLY_RELIEF;
    boolean winding = turning(from, to) > WINDING_TURNING;
    if (!town && (hilly || !dry) && height > Math.min(lines.trees(), lines.snow())) {
      return mountain(height);
    }
    boolean shore =
        lowest > LOWEST_SHORE_HEIGHT
            && (winding ? lowest < CLIFF_ROAD_HEIGHT : lowest < SHORE_HEIGHT && !town && !dry);
    if (town && !(shore && latitude < PALM_COAST_LATITUDE)) {
      return whole("city");
    }
    if (latitude < TROPIC_LATITUDE && !dry && !(height > HIGHEST_PALMS)) {
      return bySea("tropics", lowest > INLAND_HEIGHT);
    }
    if (MEDITERRANEAN.stream().anyMatch(box -> box.holds(place))
        && !(height > HIGHEST_OLIVES)
        && (hilly || (winding && (bendy || !track.closed())))) {
      return bySea("limestone", inland);
    }
    if (shore && latitude < PALM_COAST_LATITUDE) {
      return whole("coast");
    }
    if (dry) {
      return whole("desert");
    }
    if (latitude > FJORD_LATITUDE && (hilly || shore)) {
      return whole("fjord");
    }
    boolean fields =
        height < LOWLAND_HEIGHT
            ? !winding
            : !hilly
                && !winding
                && !bendy
                && !(height > Math.min(HIGHEST_FIELDS, lines.trees() - FOREST_DEPTH));
    return fields && !(latitude > BOREAL_LATITUDE)
        ? whole("farmland")
        : isAutumn() ? AUTUMN_FOREST : GREEN_FOREST;
  }

  private boolean isAutumn() {
    return (place.latitude() < 0 ? SOUTHERN_AUTUMN : NORTHERN_AUTUMN).contains(place.month());
  }

  private Stage<String> mountain(double height) {
    double aboveTrees = height - lines.trees();
    if (height > lines.snow()) {
      return aboveTrees > LAST_TREES ? SNOWFIELD : whole("alpine");
    }
    if (aboveTrees > SCREE) {
      return aboveTrees > OLD_SNOW ? ROCK_AND_SNOW : ROCK;
    }
    return aboveTrees > LAST_TREES ? HIGH_MEADOW : MEADOW;
  }

  private static Stage<String> bySea(String theme, boolean inland) {
    return new Stage<>(theme, inland ? NO_SEA : Belt.WHOLE);
  }

  private static Stage<String> whole(String theme) {
    return new Stage<>(theme, Belt.WHOLE);
  }

  private static Stage<String> stage(String theme, List<String> lands, List<String> absent) {
    return new Stage<>(theme, new Belt(lands, absent, false));
  }

  private DoubleStream distances(double from, double to) {
    double step = track.segmentLength();
    return IntStream.range((int) (from / step), (int) (to / step))
        .mapToDouble(i -> (i + 0.5) * step);
  }

  private DoubleSummaryStatistics heights(double from, double to) {
    return distances(from, to).map(track::height).summaryStatistics();
  }

  /** In radians a kilometre, either way. */
  private double turning(double from, double to) {
    return 1000 * distances(from, to).map(at -> Math.abs(track.curvature(at))).average().orElse(0);
  }

  private static int streetCorners(Track track) {
    int corners = 0;
    double turn = 0;
    for (int i = 0; i <= track.segments(); i++) {
      double bend = track.curvature((i + 0.5) * track.segmentLength());
      if (Math.abs(bend) > 1 / STREET_RADIUS && bend * turn >= 0) {
        turn += bend * track.segmentLength();
      } else {
        corners += Math.abs(turn) > MIN_STREET_TURN && Math.abs(turn) < MAX_STREET_TURN ? 1 : 0;
        turn = 0;
      }
    }
    return corners;
  }
}
