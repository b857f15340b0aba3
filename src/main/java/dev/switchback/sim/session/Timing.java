package dev.switchback.sim.session;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.Gates;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.SimulationOnly;
import dev.switchback.sim.World;
import java.util.Arrays;

/**
 * Times one car's laps. The sectors' gates count only in order, so reversing over the line gains
 * nothing. They span the whole ground, so a car that runs wide still passes them. Times are
 * interpolated within the step.
 */
public final class Timing {
  public final SimCar car;

  private final double sectorLength;
  private final int sectors;
  private final int sectorsPerSplit;
  private final int laps;
  private final double[] splits;
  private final double[] bestSplits;
  private double[] lapSeconds = new double[16];

  /** The next gate to pass, counted from the start line over all laps. */
  private long nextGate;

  private boolean retired;
  private int lapsDone;
  private int lapSteps;

  /** The seconds of this lap that had passed by the end of the step in which it began. */
  private double lead;

  private double bestLap = Double.POSITIVE_INFINITY;
  private double lastSplit;
  private double splitGain = Double.NaN;
  private double finishTime = Double.NaN;

  Timing(Road road, SimCar car, int laps) {
    this.car = car;
    this.laps = laps;
    sectors = road.sectors();
    sectorLength = road.length() / sectors;
    sectorsPerSplit = Gates.sectorsPerSplit(road);
    splits = new double[sectors + 1];
    bestSplits = new double[sectors + 1];
    Arrays.fill(bestSplits, Double.NaN);
  }

  /** Takes up a lap that began {@code seconds} before the car's present state. */
  void resume(double seconds) {
    nextGate = Math.round(car.distance() / sectorLength / sectors) * sectors + 1;
    lead = seconds;
  }

  /** Compares splits with another's best lap, until this car has done better. */
  void compareWith(Timing other) {
    System.arraycopy(other.bestSplits, 0, bestSplits, 0, bestSplits.length);
  }

  /** Follows a step that ended at {@code clock}. */
  @SimulationOnly
  public void update(double clock) {
    lapSteps++;
    // An endless road has no gates, not even a first.
    while (!isFinished()
        && !retired
        && Double.isFinite(sectorLength)
        && car.distance() >= (double) nextGate * sectorLength) {
      double since =
          World.STEP
              * clamp(
                  (car.distance() - (double) nextGate * sectorLength)
                      / Math.max(1e-9, car.distance() - car.lastDistance()),
                  0,
                  1);
      int sector = (int) ((nextGate + sectors - 1) % sectors) + 1;
      if (nextGate > 0) {
        split(sector, lead + lapSteps * World.STEP - since, clock - since);
      }
      if (sector == sectors) {
        lapSteps = 0;
        lead = since;
        car.raise(SimEvent.LAP_START);
      }
      nextGate++;
    }
  }

  private void split(int sector, double seconds, double clock) {
    splits[sector] = seconds;
    if (sector == sectors || sector % sectorsPerSplit == 0) {
      lastSplit = seconds;
      splitGain = seconds - bestSplits[sector];
      car.raise(sector == sectors ? SimEvent.LAP : SimEvent.SPLIT);
    }
    if (sector < sectors) {
      return;
    }
    if (lapsDone == lapSeconds.length) {
      lapSeconds = Arrays.copyOf(lapSeconds, 2 * lapsDone);
    }
    lapSeconds[lapsDone++] = seconds;
    bestLap = Math.min(bestLap, seconds);
    if (!(seconds >= bestSplits[sectors])) {
      System.arraycopy(splits, 0, bestSplits, 0, splits.length);
    }
    if (lapsDone == laps) {
      finishTime = clock;
      car.raise(SimEvent.FINISH);
    }
  }

  /** Stops timing a car that has not finished. */
  public void retire() {
    retired = !isFinished();
  }

  public boolean isRetired() {
    return retired;
  }

  public boolean isFinished() {
    return !Double.isNaN(finishTime);
  }

  /** The seconds from the start to the finish; NaN until then. */
  public double finishTime() {
    return finishTime;
  }

  public int lapsDone() {
    return lapsDone;
  }

  public double lapSeconds(int lap) {
    return lapSeconds[lap];
  }

  /** Infinite until a lap is done. */
  public double bestLap() {
    return bestLap;
  }

  /** The seconds into this lap; 0 before the line is first crossed. */
  public double running() {
    return isFinished()
        ? lapSeconds[lapsDone - 1]
        : nextGate == 0 ? 0 : lead + lapSteps * World.STEP;
  }

  public double lastSplit() {
    return lastSplit;
  }

  /** The last split minus the best lap's, so negative is faster; NaN with nothing to compare. */
  public double splitGain() {
    return splitGain;
  }
}
