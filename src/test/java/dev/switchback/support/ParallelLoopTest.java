package dev.switchback.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchback.game.thread.DrawingThreads;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ParallelLoopTest {
  @Test
  void everyTurnRunsOnceAndHasEndedWhenTheLoopReturns() {
    try (DrawingThreads threads = new DrawingThreads()) {
      ParallelLoop loop = new ParallelLoop(threads, 3);
      int[] turns = new int[7];
      for (int round = 1; round <= 5000; round++) {
        loop.run(turns.length, (index, thread) -> turns[index]++);
        assertThat(IntStream.of(turns).sum()).isEqualTo(round * turns.length);
      }
      assertThat(turns).containsOnly(5000);
    }
  }

  @Test
  void whatAHelperThrowsReachesTheCallerAndTheLoopServesAgain() {
    ParallelLoop loop = new ParallelLoop(Runnable::run, 2);
    assertThatThrownBy(
            () ->
                loop.run(
                    4,
                    (index, thread) -> {
                      throw new IllegalStateException("on thread " + thread);
                    }))
        .hasMessage("on thread 1");
    int[] turns = new int[4];
    loop.run(4, (index, thread) -> turns[index]++);
    assertThat(turns).containsOnly(1);
  }
}
