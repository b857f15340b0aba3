package dev.switchback.support;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose turns are shared between the calling thread and helpers on an executor. The caller
 * takes turns too, so the loop ends even if no helper ever starts. It allocates nothing.
 */
public final class ParallelLoop {
  /** One turn of a loop. */
  @FunctionalInterface
  public interface Body {
    /**
     * Does the turn with an index.
     *
     * @param thread 0 for the caller, and a number of its own for each helper
     */
    void run(int index, int thread);
  }

  /** The caller looks so many times for the helpers' last turns to end, before it sleeps. */
  private static final int SPINS = 10_000;

  private final Executor executor;
  private final Helper[] helpers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile Body body = (index, thread) -> {};
  private volatile @Nullable Thread caller;

  /** Makes a loop for so many threads, counting the caller's. */
  public ParallelLoop(Executor executor, int threads) {
    this.executor = executor;
    helpers = new Helper[threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new Helper(i + 1);
    }
  }

  /**
   * Runs every turn, from {@code count - 1} down to 0, and returns when all have ended. If any
   * throws, so does this.
   */
  public void run(int count, Body turn) {
    body = turn;
    caller = Thread.currentThread();
    unfinished.set(count);
    unclaimed.set(count);
    try {
      for (int i = 0; i < Math.min(helpers.length, count - 1); i++) {
        helpers[i].call();
      }
    } finally {
      takeTurns(0);
      awaitHelpers();
    }
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void takeTurns(int thread) {
    for (int index = claim(); index >= 0; index = claim()) {
      try {
        body.run(index, thread);
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      if (unfinished.decrementAndGet() == 0 && thread != 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  /** The index of a turn that nobody has taken, or -1. */
  private int claim() {
    return unclaimed.getAndUpdate(left -> Math.max(0, left - 1)) - 1;
  }

  private void awaitHelpers() {
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  /** One that starts late finds no turn left, or helps with a later loop. */
  private final class Helper implements Runnable {
    private final int thread;
    private final AtomicBoolean called = new AtomicBoolean();

    Helper(int thread) {
      this.thread = thread;
    }

    void call() {
      if (!called.getAndSet(true)) {
        try {
          executor.execute(this);
        } catch (RejectedExecutionException busyOrShutDown) {
          // The others take its turns.
          called.set(false);
        }
      }
    }

    @Override
    public void run() {
      takeTurns(thread);
      called.set(false);
    }
  }
}
