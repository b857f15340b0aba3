package dev.switchback.game.thread;

/** Makes threads that do not keep the program running. */
public final class Daemons {
  private Daemons() {}

  /** A thread that has not been started. */
  public static Thread thread(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
