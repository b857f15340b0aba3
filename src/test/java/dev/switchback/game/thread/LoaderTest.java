package dev.switchback.game.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LoaderTest {
  private final Loader loader = new Loader("test");
  private final CompletableFuture<String> slow = new CompletableFuture<>();
  private final List<String> results = new ArrayList<>();

  @AfterEach
  void close() {
    loader.close();
  }

  private void deliverAll() {
    while (loader.isBusy()) {
      loader.deliver();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void resultsComeInOrderAndAskingForThemNeverWaits() {
    loader.load(slow::join, results::add);
    loader.load(() -> Thread.currentThread().getName(), results::add);
    loader.deliver();
    assertThat(results).isEmpty();
    slow.complete("slow");
    deliverAll();
    assertThat(results).containsExactly("slow", "test");
  }

  @Test
  void aJobsComplaintReachesTheGamesThreadAndTheNextJobStillRuns() {
    loader.<String>load(
        () -> {
          throw new BadInputException("no road");
        },
        results::add);
    loader.load(() -> "next", results::add);
    assertThatThrownBy(this::deliverAll)
        .isInstanceOf(BadInputException.class)
        .hasMessage("no road");
    deliverAll();
    assertThat(results).containsExactly("next");
  }

  @Test
  void whatIsCancelledIsNeverDelivered() {
    loader.load(slow::join, results::add);
    loader.cancel();
    loader.load(() -> "next", results::add);
    slow.complete("slow");
    deliverAll();
    assertThat(results).containsExactly("next");
  }
}
