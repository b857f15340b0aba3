package dev.switchback.game.thread;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A thread for each further core, to help the game's own to draw. Unlike the JDK's pools, it
 * allocates nothing to take a task, and stays awake from one frame of a picture to the next.
 */
public final class DrawingThreads implements Executor, AutoCloseable {
  /** A picture has too few bands to keep more busy. */
  private static final int MAX_THREADS = 8;

  /** A helper waits awake this long for another task, since waking it takes about as long. */
  private static final long AWAKE_NANOS = 150_000;

  private final Thread[] helpers =
      new Thread[Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()) - 1];

  /** The task that each helper has been given and has not started. */
  private final AtomicReferenceArray<@Nullable Runnable> tasks =
      new AtomicReferenceArray<>(helpers.length);

  private volatile boolean open = true;

  /** The helper that was last given a task. Only the game's thread gives them. */
  private int next;

  public DrawingThreads() {
    for (int i = 0; i < helpers.length; i++) {
      int helper = i;
      helpers[i] = Daemons.thread(() -> serve(helper), "drawing");
      helpers[i].start();
    }
  }

  /** How many draw at once, counting the game's own. */
  public int count() {
    return helpers.length + 1;
  }

  /** Hands a task to the next helper that has none waiting. */
  @Override
  public void execute(Runnable task) {
    for (int tried = 0; tried < helpers.length; tried++) {
      next = (next + 1) % helpers.length;
      if (tasks.compareAndSet(next, null, task)) {
        LockSupport.unpark(helpers[next]);
        return;
      }
    }
    throw new RejectedExecutionException("every drawing thread has a task waiting");
  }

  private void serve(int helper) {
    long idleSince = System.nanoTime();
    while (open) {
      Runnable task = tasks.get(helper);
      if (task != null) {
        tasks.set(helper, null);
        task.run();
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < AWAKE_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park();
      }
    }
  }

  @Override
  public void close() {
    open = false;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }
}
