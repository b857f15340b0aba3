package dev.switchback.game.play;

import dev.switchback.BadInputException;
import dev.switchback.game.thread.Lazy;
import dev.switchback.game.thread.Worker;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Each road's medal times, worked out once, off the game's thread. */
public final class Medals {
  /** By the road's fingerprint. The times are empty if no driver gets round. */
  private final Map<String, Lazy<Optional<MedalTimes>>> byRoad = new ConcurrentHashMap<>();

  private final Worker worker = new Worker("medals");

  /**
   * A circuit's times, or null until they are known. Ask in each frame to have them worked out. It
   * never waits, and allocates only to start that work.
   */
  public @Nullable MedalTimes timesOf(Circuit circuit) {
    return lazyTimes(circuit).poll().flatMap(times -> times).orElse(null);
  }

  /** Has a circuit's times worked out, whether or not they are asked for again. */
  public void prepare(Circuit circuit) {
    lazyTimes(circuit).prefetch();
  }

  /** Whether it is known that no driver gets round a circuit. */
  public boolean hasNone(Circuit circuit) {
    return lazyTimes(circuit).peek().filter(Optional::isEmpty).isPresent();
  }

  /** A medal's lap. This drives it, and so is not for the game's thread. */
  public VerifiedGhost ghost(Circuit circuit, Medal medal) {
    return lazyTimes(circuit)
        .get()
        .flatMap(times -> times.ghost(medal, circuit))
        .orElseThrow(
            () ->
                new BadInputException(
                    circuit.name + " has no medal ghosts: no driver gets round it in four hours."));
  }

  private Lazy<Optional<MedalTimes>> lazyTimes(Circuit circuit) {
    Lazy<Optional<MedalTimes>> known = byRoad.get(circuit.fingerprint);
    if (known != null) {
      return known;
    }
    // A dropped job would keep its circuit in memory.
    byRoad.values().removeIf(Lazy::isUnwanted);
    return byRoad.computeIfAbsent(
        circuit.fingerprint, road -> new Lazy<>(worker, () -> MedalTimes.of(circuit)));
  }
}
