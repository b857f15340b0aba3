package dev.switchback.game.share;

import dev.switchback.game.mode.ArcadeMode;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.CruiseMode;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.road.io.Recipe;
import org.jspecify.annotations.Nullable;

/** What a short code stands for. {@link CodeFormat} writes and reads its text. */
public sealed interface Code {
  /** Arcade or Cruise on an endless road. */
  record Run(boolean arcade, Recipe recipe) implements Code {
    public Setup setup() {
      Course course = EndlessCourse.of(recipe);
      return arcade ? ArcadeMode.on(course, Look.USUAL) : CruiseMode.on(course, Look.USUAL);
    }
  }

  /** The Grand Tour, whose road has no key to set but its seed. */
  record Tour(long seed) implements Code {}

  /** A circuit from a generator, with its time of day unless its seed gives that. */
  record Generated(Recipe recipe, @Nullable Double hour) implements Code {
    /** This may be slow. */
    public Circuit build() {
      Circuit circuit = Circuit.of(recipe, recipe.build());
      return hour == null ? circuit : circuit.at(hour);
    }
  }

  /** A track from a file, which no code could hold, by the start of its fingerprint. */
  record Imported(String fingerprint) implements Code {
    static final int DIGITS = 10;
  }

  static Code of(Mode mode) {
    Course course = mode.course();
    return mode.contest()
        .match(
            new Contest.Cases<Code>() {
              @Override
              public Code arcade() {
                return new Run(true, course.recipe());
              }

              @Override
              public Code tour() {
                return new Tour(course.recipe().seed());
              }

              @Override
              public Code cruise(Contest.Cruise cruise) {
                return course instanceof Circuit circuit
                    ? of(circuit)
                    : new Run(false, course.recipe());
              }

              @Override
              public Code cupRace(Contest.CupRace race) {
                return of(Circuit.from(course));
              }

              @Override
              public Code laps(Contest.Laps race) {
                return of(Circuit.from(course));
              }
            });
  }

  static Code of(Circuit circuit) {
    if (circuit.isFromFile()) {
      return new Imported(circuit.raced().fingerprint.substring(0, Imported.DIGITS));
    }
    Recipe recipe = circuit.recipe();
    return new Generated(
        circuit.theme.equals(Circuit.themeFor(recipe, circuit.track))
            ? recipe
            : recipe.with("theme", circuit.theme),
        circuit.hour == Circuit.hourFor(recipe, circuit.track)
            ? null
            : Double.valueOf(circuit.hour));
  }
}
