package dev.switchback.game.free;

import dev.switchback.game.endless.EndlessMode;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.ui.UiColours;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.road.io.Recipe;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A drive through traffic with no clock, and nothing to save. */
public final class CruiseMode extends EndlessMode {
  public static final RunContest CONTEST = new Cruise(Departure.USUAL);

  private static final double MIN_SEED_WIDTH = 190;

  /** The most forks that a recipe can name. */
  private static final int LONGEST_ROUTE = 1000;

  /** A run with no clock. On a real road it is a {@link JourneyMode}. */
  public record Cruise(Departure departure) implements RunContest {
    @Override
    public String name() {
      return "Cruise";
    }

    @Override
    public Recipe recipe(RunRoad road, long seed) {
      return road.recipe(seed);
    }

    @Override
    public Code code(Recipe recipe) {
      return new Code.Run(false, recipe);
    }

    @Override
    public Code code(Course course) {
      return course instanceof Circuit circuit ? Code.of(circuit) : code(course.recipe());
    }

    @Override
    public boolean isTimed() {
      return false;
    }

    @Override
    public boolean suits(Course course) {
      return true;
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return course instanceof Circuit circuit
          ? JourneyMode.from(departure, circuit, look)
          : from(departure, course, look);
    }
  }

  private CruiseMode(Resources resources, Course course, Look look, Departure departure) {
    super(CONTEST.name(), resources, course, look, new Cruise(departure));
  }

  public static Setup on(Course course, Look look) {
    return from(Departure.USUAL, course, look);
  }

  public static Setup from(Departure departure, Course course, Look look) {
    return resources -> new CruiseMode(resources, course, look, departure);
  }

  @Override
  public Setup revised(Course course, Look other) {
    if (course instanceof Circuit circuit) {
      return TimeTrialMode.free(circuit, other, road);
    }
    return given -> {
      Course routed = alongTheRouteSoFar(course);
      return new CruiseMode(given, routed, other, Departure.from(drive(), routed.road()));
    };
  }

  /** An edited course, with the branches that the car has taken at the forks behind it. */
  private Course alongTheRouteSoFar(Course edited) {
    Road driven = drive().scene.road();
    double reached = drive().car(0).distance();
    String route =
        DoubleStream.iterate(
                driven.nextFork(0), fork -> fork < reached, fork -> driven.nextFork(fork + 1))
            .limit(LONGEST_ROUTE)
            .mapToObj(fork -> driven.branch(fork) == Side.LEFT ? "L" : "R")
            .collect(Collectors.joining());
    if (route.isEmpty() || !Forks.any(edited.road())) {
      return edited;
    }
    Recipe recipe = edited.recipe().with("route", route);
    return Course.of(recipe, recipe.build(), edited.source());
  }

  @Override
  protected Setup on(Course other) {
    return on(other, look);
  }

  @Override
  public void draw(int player, Hud hud) {
    super.draw(player, hud);
    CharSequence seed = numbers.start().append(course().recipe().seed());
    hud.readouts.left(
        "SEED", seed, Math.max(MIN_SEED_WIDTH, hud.readouts.widthFor(seed)), UiColours.WHITE);
  }

  @Override
  public boolean offersAutopilot() {
    return true;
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
