package dev.switchback.game.thread;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Does slow jobs in order on a thread of its own, and hands each result back to the game's thread.
 * Only the game's thread may call it.
 */
public final class Loader implements AutoCloseable {
  private final ExecutorService worker;
  private final Queue<CompletableFuture<Runnable>> pending = new ArrayDeque<>();

  public Loader(String name) {
    worker = Daemons.queue(name);
  }

  /** Queues a job. A later {@link #deliver} passes its result to {@code then}. */
  public <T> void load(Supplier<T> job, Consumer<T> then) {
    pending.add(
        CompletableFuture.supplyAsync(
            () -> {
              T result = job.get();
              return () -> then.accept(result);
            },
            worker));
  }

  /** Passes on the next result if it is ready, or throws what its job threw. It never waits. */
  public void deliver() {
    CompletableFuture<Runnable> first = pending.peek();
    if (first == null || !first.isDone()) {
      return;
    }
    pending.remove();
    try {
      first.join().run();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Drops every job that has not been delivered. One that is running runs on, to no effect. */
  public void cancel() {
    pending.forEach(job -> job.cancel(false));
    pending.clear();
  }

  public boolean isBusy() {
    return !pending.isEmpty();
  }

  @Override
  public void close() {
    cancel();
    worker.shutdown();
  }
}
