package dev.switchback.game.thread;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one kind of slow job, in order, on a thread that ends when it has nothing to do. */
public final class Worker implements Executor, AutoCloseable {
  private static final long IDLE_SECONDS = 1;

  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  /** Only the game's thread may call the methods that use this. */
  private final Queue<CompletableFuture<Runnable>> undelivered = new ArrayDeque<>();

  public Worker(String name) {
    pool.setThreadFactory(work -> Daemons.thread(work, name));
    // The game still runs while the process ends, so a job that comes after closing is no error.
    pool.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
  }

  @Override
  public void execute(Runnable job) {
    pool.execute(job);
  }

  public <T> CompletableFuture<T> submit(Supplier<T> job) {
    return CompletableFuture.supplyAsync(job, pool);
  }

  /** Queues a job. A later {@link #deliver} passes its result to {@code then}. */
  public <T> void submit(Supplier<T> job, Consumer<T> then) {
    undelivered.add(
        submit(
            () -> {
              T result = job.get();
              return () -> then.accept(result);
            }));
  }

  /** Runs a job after each pause, until the worker is closed or the job throws. */
  public void repeat(Duration pause, Runnable job) {
    CompletableFuture.delayedExecutor(pause.toNanos(), TimeUnit.NANOSECONDS, pool)
        .execute(
            () -> {
              job.run();
              repeat(pause, job);
            });
  }

  /** Passes on the next result if it is ready, or throws what its job threw. It never waits. */
  public void deliver() {
    CompletableFuture<Runnable> first = undelivered.peek();
    if (first == null || !first.isDone()) {
      return;
    }
    undelivered.remove();
    try {
      first.join().run();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Whether a result has still to be delivered. */
  public boolean isBusy() {
    return !undelivered.isEmpty();
  }

  /** Drops every job whose result has still to be delivered. One that is running runs on. */
  public void cancel() {
    undelivered.forEach(job -> job.cancel(false));
    undelivered.clear();
  }

  /** Takes no more jobs, waits for those that it has, and says whether they ended in time. */
  public boolean finish(Duration timeout) {
    pool.shutdown();
    try {
      return pool.awaitTermination(timeout.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Takes no more jobs, and drops those that have not started. It never waits. */
  @Override
  public void close() {
    cancel();
    pool.getQueue().clear();
    pool.shutdown();
  }
}
