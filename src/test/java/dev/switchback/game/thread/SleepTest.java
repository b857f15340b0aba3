package dev.switchback.game.thread;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SleepTest {
  @Test
  void aWaitIsNeverLongerThanAskedNorOneThatLeavesWindowsOnItsSlowTimer() {
    for (long nanos = -3_000_000; nanos < 45_000_000; nanos += 170_000) {
      long millis = Sleep.millisFor(nanos);
      assertThat(millis * 1_000_000).isBetween(nanos - 2_000_000, Math.max(0, nanos));
      assertThat(millis == 0 || millis % 10 != 0).as("%d ms", millis).isTrue();
    }
  }
}
