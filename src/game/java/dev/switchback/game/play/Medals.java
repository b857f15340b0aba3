package dev.switchback.game.play;

import dev.switchback.BadInputException;
import dev.switchback.game.thread.Daemons;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Each road's medal times, worked out once, off the game's thread. */
public final class Medals {
  private static final class Job {
    final Demand demand = new Demand();
    volatile boolean done;
    volatile @Nullable MedalTimes times;

    synchronized void work(Circuit circuit) {
      if (!done) {
        times = MedalTimes.of(circuit).orElse(null);
        done = true;
      }
    }
  }

  /** By the road's fingerprint. */
  private final Map<String, Job> jobs = new ConcurrentHashMap<>();

  /** Its thread ends when there is nothing to do, so there is nothing to close. */
  private final Executor worker =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          work -> Daemons.thread(work, "medals"));

  /**
   * A circuit's times, or null until they are known. Asking in each frame sets them being worked
   * out. It never waits, and allocates only to start that work.
   */
  public @Nullable MedalTimes timesOf(Circuit circuit) {
    Job job = jobOf(circuit);
    if (!job.done && job.demand.ask()) {
      worker.execute(() -> workIfWanted(job, circuit));
    }
    return job.times;
  }

  /** Has a circuit's times worked out, whether or not they are asked for again. */
  public void prepare(Circuit circuit) {
    jobOf(circuit).demand.keep();
    timesOf(circuit);
  }

  /** Whether it is known that no driver gets round a circuit. */
  public boolean hasNone(Circuit circuit) {
    Job job = jobOf(circuit);
    return job.done && job.times == null;
  }

  /** A medal's lap. This drives it, and so is not for the game's thread. */
  public VerifiedGhost ghost(Circuit circuit, Medal medal) {
    Job job = jobOf(circuit);
    job.work(circuit);
    return Optional.ofNullable(job.times)
        .flatMap(times -> times.ghost(medal, circuit))
        .orElseThrow(
            () ->
                new BadInputException(
                    circuit.name + " has no medal ghosts: no driver gets round it in four hours."));
  }

  private Job jobOf(Circuit circuit) {
    return jobs.computeIfAbsent(circuit.fingerprint, road -> new Job());
  }

  private static void workIfWanted(Job job, Circuit circuit) {
    if (job.demand.takeTurn()) {
      job.work(circuit);
    }
  }
}
