package dev.switchback.cli;

/**
 * Keeps the heap small during work that makes much garbage and can afford to pause. Left to itself,
 * the JVM lets hundreds of megabytes pile up, and a jar cannot choose its own heap.
 */
final class GarbageLimit {
  private static final long MAX_GROWTH_BYTES = 20_000_000;

  /** The bytes that the last collection left. */
  private long kept;

  /** Collects garbage if the heap in use has grown too much since the last time. */
  void enforce() {
    if (inUse() - kept > MAX_GROWTH_BYTES) {
      System.gc();
      kept = inUse();
    }
  }

  private static long inUse() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
