package dev.switchback.game.hud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.input.Action;
import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.Controls;
import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.session.Race;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoachTest {
  /** Laps are driven with the player's own controls, so the coach takes the driver for a player. */
  private static final class Pupil {
    final SimCar car = new SimCar(CarType.COMET);
    final Race race;
    final Coach coach;
    final Driver hands = new LineDriver(null, DriverSkill.PRO, 1);

    Pupil(Saves saves) {
      race = new Race(Recipe.hull().withSeed(1).with("length", 3000).build(), Race.NO_LAP_LIMIT);
      race.enter(car, true);
      coach = new Coach(race, car, saves.settings, Action::name);
    }

    void step(boolean drift, boolean boost) {
      hands.drive(race.world(), car);
      Controls asked = car.controls;
      asked.set(
          drift ? Math.signum(asked.steer()) : asked.steer(),
          asked.throttle(),
          asked.brake(),
          drift,
          boost);
      race.step();
      coach.follow();
    }

    /** Drives until a prompt appears, for up to three minutes. */
    boolean meets(Coach.Lesson lesson) {
      for (int step = 0; step < 180 * World.STEPS_A_SECOND; step++) {
        Coach.Lesson before = coach.lesson();
        step(false, false);
        if (before != lesson && coach.lesson() == lesson) {
          return true;
        }
      }
      return false;
    }

    /** The degrees through which the road turns in the next three seconds. */
    double turnAhead() {
      Road road = race.world().road;
      return Math.toDegrees(
          IntStream.range(0, (int) (3 * car.speed()))
              .mapToDouble(metres -> Math.abs(road.curvature(car.distance() + metres)))
              .sum());
    }
  }

  @Test
  void anIgnoredPromptComesBeforeThreeBendsAndThenNoMore(@TempDir Path home) {
    try (Saves saves = new Saves(home, notice -> {})) {
      Pupil pupil = new Pupil(saves);
      for (int prompt = 0; prompt < 3; prompt++) {
        assertThat(pupil.meets(Coach.Lesson.DRIFT)).isTrue();
        assertThat(pupil.turnAhead()).isGreaterThan(15);
      }
      assertThat(pupil.meets(Coach.Lesson.DRIFT)).isFalse();
    }
  }

  @Test
  void driftingEarnsTheBoostThatIsTaughtNextAndNeitherIsTaughtAgain(@TempDir Path home) {
    try (Saves saves = new Saves(home, notice -> {})) {
      Pupil pupil = new Pupil(saves);
      assertThat(pupil.meets(Coach.Lesson.DRIFT)).isTrue();
      for (int step = 0; step < 100_000 && pupil.car.boost() < 0.2; step++) {
        pupil.step(step % 600 < 120, false);
      }
      assertThat(pupil.meets(Coach.Lesson.BOOST)).isTrue();
      double tank = pupil.car.boost();
      assertThat(tank).isPositive();
      IntStream.range(0, 10).forEach(step -> pupil.step(false, true));
      assertThat(pupil.car.boost()).isLessThan(tank);
      assertThat(pupil.coach.lesson()).isNull();
    }
    try (Saves saves = new Saves(home, notice -> {})) {
      assertThat(
              Stream.of(Setting.DRIFT_PROMPTS, Setting.BOOST_PROMPTS)
                  .map(saves.settings.get()::get))
          .containsOnly(0);
    }
  }
}
