package dev.switchback.pins;

import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Ground;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The land has the heights and the limits that it had in release 1.1.0, and the same things stand
 * on it. Pictures and colours are left out, since they may change.
 */
class LandPinsTest {
  /** Metres between samples of the ground, in step with no segment. */
  private static final double SPACING = 61.7;

  /** Metres from the centre line at which the ground is sampled. */
  private static final double[] OFFSETS = {-140, -31, -12.5, 10.5, 22, 75};

  /** Metres of an endless road that are sampled: three landscapes. */
  private static final double ENDLESS_STRETCH = 10_800;

  private final Map<String, Theme> themes = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> theLandAndWhatStandsOnItAreAsReleased() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "land.txt", this::measure);
  }

  @TestFactory
  Stream<DynamicTest> soAreTheFourLandscapesOfRulesThree() throws IOException {
    return PinTable.tests(PinTable.RULES_THREE + "land.txt", this::measure);
  }

  /** Surveys {@code OPTIONS THEMES ROAD}. */
  String measure(String line) {
    String[] words = line.split(" ", 3);
    Recipe recipe = PinTable.recipe(words[2]);
    List<Theme> order = Stream.of(words[1].split(",", -1)).map(this::theme).toList();
    Scene scene = Scene.of(recipe.build(), order, recipe.seed());
    scene = words[0].contains("land") ? scene.withLand() : scene;
    scene = words[0].contains("public") ? scene.withoutRacing() : scene;
    double length = Math.min(scene.road().length() + 200, ENDLESS_STRETCH);
    return "ground " + ground(scene, length) + " " + standing(scene, length);
  }

  private Theme theme(String name) {
    return themes.computeIfAbsent(
        name,
        key -> key.contains("/") ? Theme.load(PinTable.SAMPLES.resolve(key)) : Theme.builtIn(key));
  }

  private static Digest ground(Scene scene, double length) {
    Digest digest = new Digest();
    for (double at = -100; at < length; at += SPACING) {
      for (Side side : Side.values()) {
        digest.add(scene.limit(at, side), scene.barrier(at, side));
      }
      for (double offset : OFFSETS) {
        digest.add(scene.height(at, offset), scene.ground(at, offset) == Ground.WATER ? 1 : 0);
      }
      for (Weather weather : List.of(Weather.RAIN, Weather.SNOW, Weather.FOG)) {
        digest.add(scene.themeAt(at).chanceOf(weather));
      }
    }
    return digest;
  }

  private static String standing(Scene scene, double length) {
    Placements all = new Placements();
    scene.roadside(-100, length, all);
    Digest digest = new Digest();
    int solid = 0;
    int loose = 0;
    for (int i = 0; i < all.size(); i++) {
      Placement thing = all.get(i);
      if (thing.solid() > 0 || thing.loose()) {
        digest.add(
            thing.distance(), thing.offset(), thing.height(), thing.solid(), thing.loose() ? 1 : 0);
        solid += thing.loose() ? 0 : 1;
        loose += thing.loose() ? 1 : 0;
      }
    }
    return "standing " + digest + ", " + solid + " solid, " + loose + " loose";
  }
}
