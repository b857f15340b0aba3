package dev.switchback.game.play;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Track;
import dev.switchback.road.built.Place;
import dev.switchback.road.shape.Measures;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses the landscape round a real road from its latitude, height and shape. What the file does
 * not give is NaN, and so fails every test.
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

  /** Snow lies by a road above this many metres in the tropics, and lower by each degree beyond. */
  private static final double TROPICAL_SNOW = 3300, TROPICS = 26, SNOW_DROP_A_DEGREE = 88;

  private static final double LOWEST_SNOW = 500;

  /** A rise of so many metres is hilly country, and the second a mountain wherever it is. */
  private static final double HILLS = 120, MOUNTAIN = 900;

  /** The coast's palms grow up to this latitude. */
  private static final double WARM_SEAS = 46;

  /** A road is by the sea if it comes down to the first height or, winding, to the second. */
  private static final double SHORE = 12, CORNICHE = 55, BELOW_ANY_SHORE = -8;

  /** Fields give way to woods above this height, and towards the poles and the equator. */
  private static final double UPLAND = 450, BOREAL = 56, RAINFOREST = 12;

  /** Radians of turning in a kilometre. */
  private static final double WINDING = Math.toRadians(330);

  /** A road that turns this much for so long is in broken country, even if it has no heights. */
  private static final double BENDY = Math.toRadians(220), LONG_WAY_KM = 10;

  /** A street corner is about a right angle, tighter than this radius; a town has so many a km. */
  private static final double STREET_RADIUS = 30, STREET_CORNERS_A_KM = 1.2;

  private LikelyTheme() {}

  /** The name of the likeliest built-in theme. */
  static String of(Track track, Place place) {
    DoubleSummaryStatistics heights =
        IntStream.rangeClosed(0, track.segments())
            .mapToDouble(i -> track.height(i * track.segmentLength()))
            .summaryStatistics();
    double latitude = Math.abs(place.latitude());
    double lowest = place.datum() + heights.getMin();
    double relief = heights.getMax() - heights.getMin();
    double kilometres = track.length() / 1000;
    boolean hilly = relief > HILLS;
    double turning = Measures.of(track).turning() / kilometres;
    boolean winding = turning > WINDING;
    boolean wooded = winding || (turning > BENDY && kilometres > LONG_WAY_KM);
    boolean streets =
        !hilly && streetCorners(track) > Math.max(3, STREET_CORNERS_A_KM * kilometres);
    boolean dry = DESERTS.stream().anyMatch(desert -> desert.holds(place));
    double snow =
        clamp(
            TROPICAL_SNOW - SNOW_DROP_A_DEGREE * (latitude - TROPICS), LOWEST_SNOW, TROPICAL_SNOW);
    if (Double.isNaN(latitude)
        ? relief > MOUNTAIN
        : lowest + relief > snow && (hilly || !dry) && !streets) {
      return "alpine";
    }
    if (latitude < WARM_SEAS
        && lowest > BELOW_ANY_SHORE
        && (winding ? lowest < CORNICHE : lowest < SHORE && !streets && !dry)) {
      return "coast";
    }
    if (streets || dry) {
      return streets ? "city" : "desert";
    }
    return hilly || wooded || lowest > UPLAND || latitude > BOREAL || latitude < RAINFOREST
        ? "forest"
        : "farmland";
  }

  private static int streetCorners(Track track) {
    int corners = 0;
    double turn = 0;
    for (int i = 0; i <= track.segments(); i++) {
      double bend = track.curvature((i + 0.5) * track.segmentLength());
      if (Math.abs(bend) > 1 / STREET_RADIUS && bend * turn >= 0) {
        turn += bend * track.segmentLength();
      } else {
        corners +=
            Math.abs(turn) > Math.toRadians(55) && Math.abs(turn) < Math.toRadians(110) ? 1 : 0;
        turn = 0;
      }
    }
    return corners;
  }
}
