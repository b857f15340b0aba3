package dev.switchback.game.play;

import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.Ghost;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * All that is chosen before a start.
 *
 * @param circuit the track to race; null on an endless road
 * @param ghost a shared lap to run against, in place of the player's own best
 */
public record Outing(
    Mode mode,
    Recipe recipe,
    @Nullable Circuit circuit,
    Look look,
    int laps,
    @Nullable Ghost ghost) {
  public static final int NO_LAP_LIMIT = Integer.MAX_VALUE;

  /** An arcade road starts gently and is at its hardest after this many metres. */
  private static final double ARCADE_RAMP = 18_000;

  public static Outing endless(Mode mode, long seed) {
    Recipe recipe = Recipe.endless().withSeed(seed);
    return endless(
        mode,
        mode == Mode.ARCADE ? recipe.with("difficulty", 0.2).with("ramp", ARCADE_RAMP) : recipe,
        Look.USUAL);
  }

  public static Outing endless(Mode mode, Recipe recipe, Look look) {
    return new Outing(mode, recipe, null, look, 0, null);
  }

  public static Outing on(Circuit circuit, Mode mode, Look look, int laps, @Nullable Ghost ghost) {
    return new Outing(mode, circuit.recipe, circuit, look, laps, ghost);
  }

  /** Free driving on whatever a recipe made: a cruise, or a time trial with no end. */
  public static Outing free(Recipe recipe, Road road, Look look) {
    return road instanceof Track
        ? on(Circuit.of(recipe, road), Mode.TIME_TRIAL, look, NO_LAP_LIMIT, null)
        : endless(Mode.CRUISE, recipe, look);
  }

  /**
   * The same kind of outing on another seed's road. A road from a file stays as it is, with new
   * scenery.
   */
  public Outing reseeded(long seed) {
    Recipe next =
        circuit != null && circuit.isFromFile()
            ? recipe.withSeed(seed)
            : recipe.withSeed(seed).with("title", "");
    return circuit == null
        ? endless(mode, next, look)
        : on(Circuit.of(next, next.build()), mode, look, laps, null);
  }

  /** From an endless road to a circuit of the same seed, or back. */
  public Outing swapped() {
    Recipe other = (circuit == null ? Recipe.hull() : Recipe.endless()).withSeed(recipe.seed());
    return free(other, other.build(), look);
  }

  /** Whether nothing is at stake, so that one key may swap the road or take a new seed. */
  public boolean isFree() {
    return mode == Mode.CRUISE || mode == Mode.TIME_TRIAL;
  }

  /** A short seed, which is easy to read out and type in. */
  public static long drawSeed() {
    return ThreadLocalRandom.current().nextLong(1, 1_000_000);
  }
}
