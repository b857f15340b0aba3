package dev.switchback.game.mode;

import dev.switchback.game.career.Cup;
import dev.switchback.game.career.Standings;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;

/** What a drive is, as far as a replay needs to know. */
public sealed interface Contest {
  /** It may be slow. */
  Setup on(Course course, Look look, int players);

  /** Answers by the one of some cases that is for this kind of contest. */
  <T> T match(Cases<T> cases);

  /**
   * An answer for each kind of contest. A new kind adds a method here, and the game then does not
   * compile until that kind has a replay, a code and a title.
   */
  interface Cases<T> {
    T arcade();

    T tour();

    T cruise(Cruise cruise);

    T cupRace(CupRace race);

    T laps(Laps race);
  }

  /** A run against the clock. */
  record Arcade() implements Contest {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.arcade();
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return ArcadeMode.on(course, look);
    }
  }

  /** The Grand Tour. */
  record Tour() implements Contest {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.tour();
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return GrandTourMode.on(course, look);
    }
  }

  /** A run with no clock. */
  record Cruise(Departure departure) implements Contest {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.cruise(this);
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return course instanceof Circuit circuit
          ? JourneyMode.from(departure, circuit, look)
          : CruiseMode.from(departure, course, look);
    }
  }

  /** The race of a cup that follows some standings, which set its grid. */
  record CupRace(Cup cup, Standings before) implements Contest {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.cupRace(this);
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return CupMode.next(cup, before);
    }
  }

  /** A race from a grid. A time trial is one with no rivals, since its ghost touches nothing. */
  record Laps(int laps) implements Contest {
    @Override
    public <T> T match(Cases<T> cases) {
      return cases.laps(this);
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return RaceMode.on(Circuit.from(course), look, laps, players);
    }
  }
}
