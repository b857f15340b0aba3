package dev.switchback.game.mode;

import dev.switchback.game.play.Circuit;
import dev.switchback.road.io.Recipe;
import org.jspecify.annotations.Nullable;

/** What a short code stands for. {@code CodeFormat} writes and reads its text. */
public sealed interface Code {
  /** Arcade or Cruise on an endless road. */
  record Run(boolean arcade, Recipe recipe) implements Code {}

  /** The Grand Tour, whose road has no key to set but its seed. */
  record Tour(long seed) implements Code {}

  /** A circuit from a generator, with its time of day, or null for the one that its seed gives. */
  record Generated(Recipe recipe, @Nullable Double hour) implements Code {
    /** This may be slow. */
    public Circuit build() {
      Circuit circuit = Circuit.of(recipe, recipe.build());
      return hour == null ? circuit : circuit.at(hour);
    }
  }

  /**
   * A track from a file. That is too large for a code, which holds only the start of its
   * fingerprint.
   */
  record Imported(String fingerprint) implements Code {
    /** How many hex digits of the fingerprint are kept. */
    public static final int DIGITS = 10;
  }

  static Code of(Mode mode) {
    return mode.contest().code(mode.course());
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
