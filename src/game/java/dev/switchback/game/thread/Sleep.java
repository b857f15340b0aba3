package dev.switchback.game.thread;

/**
 * Short waits that are short on Windows too. Its timer ticks every 15.6 ms, and {@code parkNanos}
 * waits for a tick. HotSpot speeds the timer up only during a {@code Thread.sleep}, and only if
 * that is not for a multiple of 10 ms.
 */
public final class Sleep {
  private Sleep() {}

  /** Waits for about this long, erring on the short side. */
  public static void nanos(long nanos) {
    long millis = millisFor(nanos);
    try {
      if (millis > 0) {
        Thread.sleep(millis);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static long millisFor(long nanos) {
    long millis = nanos / 1_000_000;
    return Math.max(0, millis % 10 == 0 ? millis - 1 : millis);
  }
}
