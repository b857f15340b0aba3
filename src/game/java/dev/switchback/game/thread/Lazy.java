package dev.switchback.game.thread;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A slow value that a {@link Worker} computes once, when it is wanted. Any thread may use it. */
public final class Lazy<T> {
  /** A queued job is dropped if its value has not been polled for this long. */
  private static final long UNWANTED_AFTER_NANOS = 300_000_000;

  private final Worker worker;

  /** Null once it has run, which frees what it refers to. */
  private @Nullable Supplier<T> job;

  private volatile Optional<T> value = Optional.empty();
  private volatile boolean queued;
  private volatile boolean prefetched;
  private volatile long lastPolled;

  public Lazy(Worker worker, Supplier<T> job) {
    this.worker = worker;
    this.job = job;
  }

  /** The value if it is ready. Poll in each frame to have it computed; only queuing allocates. */
  public Optional<T> poll() {
    lastPolled = System.nanoTime();
    if (isUnwanted()) {
      queued = true;
      worker.execute(this::computeIfWanted);
    }
    return value;
  }

  /** Has the value computed, even if it is never polled. */
  public void prefetch() {
    prefetched = true;
    poll();
  }

  /** The value if it is ready, without asking for it. */
  public Optional<T> peek() {
    return value;
  }

  /** Whether it is neither ready nor queued. */
  public boolean isUnwanted() {
    return !queued && value.isEmpty();
  }

  /** Computes the value on this thread, or waits for the thread that is computing it. */
  public synchronized T get() {
    if (job != null) {
      value = Optional.of(job.get());
      job = null;
    }
    return value.orElseThrow();
  }

  private void computeIfWanted() {
    // Cleared before the test, so that a poll at this moment is either seen or queues it again.
    queued = false;
    if (prefetched || System.nanoTime() - lastPolled < UNWANTED_AFTER_NANOS) {
      queued = true;
      get();
    }
  }
}
