package dev.switchback.game.thread;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Makes threads that do not keep the program running. */
public final class Daemons {
  private Daemons() {}

  /** A thread that has not been started. */
  public static Thread thread(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Runs jobs one after another on a thread of its own. */
  public static ExecutorService queue(String name) {
    return Executors.newSingleThreadExecutor(work -> thread(work, name));
  }
}
