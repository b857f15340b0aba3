package dev.switchback.sim;

/** A car's mistakes so far. They change nothing in how it handles. */
public final class Tally {
  int wallHits;
  int crashes;
  int offRoadSteps;

  Tally() {}

  public int wallHits() {
    return wallHits;
  }

  /** Spins and tumbles. */
  public int crashes() {
    return crashes;
  }

  public int offRoadSteps() {
    return offRoadSteps;
  }
}
