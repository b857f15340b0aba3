package dev.switchback.game.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private final Worker worker = new Worker("test");
  private final CompletableFuture<String> slow = new CompletableFuture<>();
  private final List<String> results = new ArrayList<>();

  @AfterEach
  void close() {
    worker.close();
  }

  private void deliverAll() {
    while (worker.isBusy()) {
      worker.deliver();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void resultsComeInOrderAndAskingForThemNeverWaits() {
    worker.submit(slow::join, results::add);
    worker.submit(() -> Thread.currentThread().getName(), results::add);
    worker.deliver();
    assertThat(results).isEmpty();
    slow.complete("slow");
    deliverAll();
    assertThat(results).containsExactly("slow", "test");
  }

  @Test
  void aJobsComplaintReachesTheGamesThreadAndTheNextJobStillRuns() {
    worker.<String>submit(
        () -> {
          throw new BadInputException("no road");
        },
        results::add);
    worker.submit(() -> "next", results::add);
    assertThatThrownBy(this::deliverAll)
        .isInstanceOf(BadInputException.class)
        .hasMessage("no road");
    deliverAll();
    assertThat(results).containsExactly("next");
  }

  @Test
  void whatIsCancelledIsNeverDelivered() {
    worker.submit(slow::join, results::add);
    worker.cancel();
    worker.submit(() -> "next", results::add);
    slow.complete("slow");
    deliverAll();
    assertThat(results).containsExactly("next");
  }

  @Test
  void aRepeatedJobRunsUntilTheWorkerIsClosed() {
    AtomicInteger runs = new AtomicInteger();
    worker.repeat(
        Duration.ofMillis(1),
        () -> {
          if (runs.incrementAndGet() == 3) {
            worker.close();
            slow.complete("closed");
          }
        });
    slow.join();
    LockSupport.parkNanos(20_000_000);
    assertThat(runs).hasValue(3);
  }

  @Test
  void finishingWaitsForQueuedJobsAndLaterOnesAreDropped() {
    worker.execute(() -> results.add(slow.join()));
    worker.execute(() -> results.add("queued"));
    assertThat(worker.finish(Duration.ZERO)).isFalse();
    worker.execute(() -> results.add("late"));
    slow.complete("slow");
    assertThat(worker.finish(Duration.ofMinutes(1))).isTrue();
    assertThat(results).containsExactly("slow", "queued");
  }

  @Test
  void aLazyValueThatIsNoLongerPolledIsDroppedUnlessPrefetched() throws InterruptedException {
    Lazy<String> skipped = new Lazy<>(worker, () -> "skipped");
    Lazy<String> prefetched = new Lazy<>(worker, () -> "prefetched");
    worker.submit(slow::join, results::add);
    assertThat(skipped.poll()).isEmpty();
    prefetched.prefetch();
    worker.submit(() -> "last", results::add);
    Thread.sleep(350);
    slow.complete("slow");
    deliverAll();
    assertThat(skipped.peek()).isEmpty();
    assertThat(prefetched.peek()).contains("prefetched");
    while (skipped.poll().isEmpty()) {
      LockSupport.parkNanos(1_000_000);
    }
    assertThat(skipped.peek()).contains("skipped");
  }

  @Test
  void aLazyValueIsComputedOnceEvenIfItIsTakenBeforeItsTurn() {
    AtomicInteger runs = new AtomicInteger();
    Lazy<Integer> lazy = new Lazy<>(worker, runs::incrementAndGet);
    worker.submit(slow::join, results::add);
    lazy.prefetch();
    assertThat(lazy.get()).isEqualTo(1);
    slow.complete("slow");
    assertThat(worker.finish(Duration.ofMinutes(1))).isTrue();
    assertThat(runs).hasValue(1);
  }
}
