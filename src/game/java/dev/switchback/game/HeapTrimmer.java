package dev.switchback.game;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Has the JVM give back the heap that it takes while sprites are painted. A drive's cars make over
 * a gigabyte of garbage, for which G1 takes 700 MB. The heap shrinks only in a collection, and a
 * game that allocates nothing has none. {@code System.gc} would drop frames, so G1's periodic
 * collection, which runs beside the game, is turned on for a while.
 */
final class HeapTrimmer {
  private static final String OPTION = "G1PeriodicGCInterval";
  private static final String OFF = "0";
  private static final String INTERVAL_MILLIS = "500";

  /**
   * How long periodic collection stays on after the last garbage, to be sure of one more
   * collection.
   */
  private static final long NANOS_TO_FINISH = 2_000_000_000;

  /** The bytes by which the heap may grow before it is trimmed. */
  private static final long SLACK_BYTES = 100_000_000;

  /** The heap's size after the last trimming. */
  private long trimmedTo;

  private boolean trimming;
  private long lastGarbageNanos;

  /** Notes that garbage has been made, and starts trimming if the heap has grown. */
  void noteGarbage() {
    lastGarbageNanos = System.nanoTime();
    if (!trimming && Runtime.getRuntime().totalMemory() > trimmedTo + SLACK_BYTES) {
      trimming = true;
      change(OFF, INTERVAL_MILLIS);
    }
  }

  void stopIfQuiet() {
    if (System.nanoTime() - lastGarbageNanos > NANOS_TO_FINISH) {
      stop();
    }
  }

  void stop() {
    if (trimming) {
      trimming = false;
      trimmedTo = Runtime.getRuntime().totalMemory();
      change(INTERVAL_MILLIS, OFF);
    }
  }

  /** If the option has any other value, the user has set it, and it is left alone. */
  private static void change(String from, String to) {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      if (jvm != null && jvm.getVMOption(OPTION).getValue().equals(from)) {
        jvm.setVMOption(OPTION, to);
      }
    } catch (IllegalArgumentException noSuchOption) {
      // Another JVM looks after its heap in its own way.
    }
  }
}
