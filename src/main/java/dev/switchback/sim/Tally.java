package dev.switchback.sim;

/** A car's mistakes so far. They are for reports, and change nothing in the simulation. */
public final class Tally {
  int wallHits;
  int offRoadSteps;

  Tally() {}

  public int wallHits() {
    return wallHits;
  }

  public int offRoadSteps() {
    return offRoadSteps;
  }
}
