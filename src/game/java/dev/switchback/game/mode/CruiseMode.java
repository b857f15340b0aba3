package dev.switchback.game.mode;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.ui.Ink;
import dev.switchback.road.io.Recipe;

/** A drive through traffic with no clock, and nothing to save. */
public final class CruiseMode extends TrafficMode {
  public static final String NAME = "Cruise";

  private static final double LEAST_SEED_WIDTH = 190;

  private CruiseMode(Resources resources, Course course, Look look) {
    super(NAME, resources, course, look, new Start(false, 0, MORNING));
  }

  public static Setup onSeed(RunRoad road, long seed) {
    return on(EndlessCourse.of(road.recipe(seed)), Look.USUAL);
  }

  public static Setup on(Course course, Look look) {
    return resources -> new CruiseMode(resources, course, look);
  }

  @Override
  Setup on(Course other) {
    return on(other, look);
  }

  @Override
  public void draw(int player, Hud hud) {
    super.draw(player, hud);
    CharSequence seed = figures.start().append(course().recipe().seed());
    hud.readouts.left(
        "SEED", seed, Math.max(LEAST_SEED_WIDTH, hud.readouts.widthFor(seed)), Ink.WHITE);
  }

  @Override
  public void press(int key, Launcher launcher) {
    if (key == FreeDriving.SWAP_KEY) {
      Recipe circuit = Recipe.hull().withSeed(course().recipe().seed());
      launcher.playWhenReady(
          () -> TimeTrialMode.free(Circuit.of(circuit, circuit.build()), look, road));
    } else if (key == FreeDriving.RESEED_KEY) {
      launcher.playWhenReady(this::reseeded);
    }
  }

  @Override
  public String keyHint() {
    return FreeDriving.KEY_HINT;
  }
}
