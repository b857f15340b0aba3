package dev.switchback.game;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Has the JVM give back the heap that painting sprites blows up. A drive's cars make over a
 * gigabyte of garbage, for which G1 takes 700 MB. It shrinks only in a collection, and a game that
 * allocates nothing has none. {@code System.gc} would drop frames, so G1's periodic collection,
 * which runs beside the game, is turned on for a while.
 */
final class HeapTrimmer {
  private static final String OPTION = "G1PeriodicGCInterval", OFF = "0", MILLIS = "500";

  /** How long it must stay on after the last garbage, to be sure of one more collection. */
  private static final long NANOS_TO_FINISH = 2_000_000_000;

  /** The bytes by which the heap may grow before it is trimmed. */
  private static final long SLACK = 100_000_000;

  /** The heap's size after the last trimming. */
  private long trimmedTo;

  private boolean trimming;
  private long lastGarbageNanos;

  /** Notes that garbage has been made, and starts trimming if the heap has grown. */
  void noteGarbage() {
    lastGarbageNanos = System.nanoTime();
    if (!trimming && Runtime.getRuntime().totalMemory() > trimmedTo + SLACK) {
      trimming = true;
      change(OFF, MILLIS);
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
      change(MILLIS, OFF);
    }
  }

  /** Another value is the user's own, and stays. */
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
