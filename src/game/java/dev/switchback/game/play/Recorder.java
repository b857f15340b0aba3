package dev.switchback.game.play;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.session.Ghost;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Session;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Rewindable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notes the players' controls after each step, whether they or an autopilot set them. It keeps the
 * first {@link Ghost#MAX_STEPS} steps. Their 7 MB for each player are allocated at the start, so
 * that no frame allocates.
 */
@Rewindable
final class Recorder {
  private final Session session;
  private final List<SimCar> cars;
  private final transient int[][] controls;
  private int steps;
  private double seconds;
  private boolean over;
  private @Nullable Outcome whenFull;

  Recorder(Session session, List<SimCar> cars) {
    this.session = session;
    this.cars = cars;
    controls = new int[cars.size()][Ghost.MAX_STEPS];
  }

  void follow() {
    if (whenFull != null) {
      return;
    }
    for (int player = 0; player < controls.length; player++) {
      controls[player][steps] = cars.get(player).controls.bits();
    }
    seconds = over ? seconds : Math.max(0, session.clock());
    over = session.isOver();
    if (++steps == Ghost.MAX_STEPS) {
      whenFull = outcome();
    }
  }

  Recording soFar() {
    return new Recording(
        Stream.of(controls).map(all -> Arrays.copyOf(all, steps)).toList(),
        whenFull != null ? whenFull : outcome());
  }

  private Outcome outcome() {
    return new Outcome(
        over && session instanceof Race race ? lastFinish(race) : seconds,
        session instanceof Run run ? run.score() : 0,
        session.world().stateHash());
  }

  /** A finish is timed within its step. */
  private double lastFinish(Race race) {
    return race.entrants().stream()
        .filter(timing -> cars.contains(timing.car))
        .mapToDouble(Timing::finishTime)
        .max()
        .orElseThrow();
  }
}
