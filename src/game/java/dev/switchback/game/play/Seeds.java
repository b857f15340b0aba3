package dev.switchback.game.play;

import java.util.concurrent.ThreadLocalRandom;

/** Where new roads come from. */
public final class Seeds {
  private Seeds() {}

  /** A short seed, which is easy to read out and type in. */
  public static long draw() {
    return ThreadLocalRandom.current().nextLong(1, 1_000_000);
  }
}
