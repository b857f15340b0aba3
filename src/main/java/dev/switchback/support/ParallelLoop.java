package dev.switchback.support;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A parallel for loop, whose iterations are shared between the calling thread and workers on an
 * executor. The caller runs iterations too, so the loop ends even if no worker ever starts. It
 * allocates nothing.
 */
public final class ParallelLoop {
  /** The body of a loop. */
  @FunctionalInterface
  public interface Body {
    /**
     * Runs one iteration.
     *
     * @param thread 0 for the caller, and a number of its own for each worker
     */
    void run(int index, int thread);
  }

  /** How many times the caller spins, waiting for the workers to finish, before it parks. */
  private static final int MAX_SPINS = 10_000;

  private final Executor executor;
  private final Worker[] workers;
  private final AtomicInteger unclaimed = new AtomicInteger();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile Body body = (index, thread) -> {};
  private volatile @Nullable Thread caller;

  /** Makes a loop for a number of threads that includes the caller's. */
  public ParallelLoop(Executor executor, int threads) {
    this.executor = executor;
    workers = new Worker[threads - 1];
    for (int i = 0; i < workers.length; i++) {
      workers[i] = new Worker(i + 1);
    }
  }

  /**
   * Runs every iteration, from {@code count - 1} down to 0, and returns when all have ended. If any
   * throws, so does this.
   */
  public void run(int count, Body loopBody) {
    body = loopBody;
    caller = Thread.currentThread();
    unfinished.set(count);
    unclaimed.set(count);
    try {
      for (int i = 0; i < Math.min(workers.length, count - 1); i++) {
        workers[i].submit();
      }
    } finally {
      runIterations(0);
      awaitWorkers();
    }
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void runIterations(int thread) {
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

  /** Claims an iteration that no thread has started, and returns its index; or -1. */
  private int claim() {
    return unclaimed.getAndUpdate(left -> Math.max(0, left - 1)) - 1;
  }

  private void awaitWorkers() {
    for (int spins = 0; unfinished.get() > 0; spins++) {
      if (spins < MAX_SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  /** A worker that starts late finds no iteration left, or helps with a later loop. */
  private final class Worker implements Runnable {
    private final int thread;
    private final AtomicBoolean submitted = new AtomicBoolean();

    Worker(int thread) {
      this.thread = thread;
    }

    void submit() {
      if (!submitted.getAndSet(true)) {
        try {
          executor.execute(this);
        } catch (RejectedExecutionException busyOrShutDown) {
          // The other threads do its share.
          submitted.set(false);
        }
      }
    }

    @Override
    public void run() {
      runIterations(thread);
      submitted.set(false);
    }
  }
}
