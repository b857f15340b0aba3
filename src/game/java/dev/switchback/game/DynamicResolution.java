package dev.switchback.game;

import java.util.List;

/**
 * Lowers the render scale while frames are late, and raises it when they are not. It sees only the
 * time between frames. Under vsync that does not show how much time is spare, so each raise is a
 * trial, with exponential backoff after a failure.
 */
final class DynamicResolution {
  /** Percentages of the scale that the player has set. Each has about two thirds of the pixels. */
  private static final List<Integer> STEPS = List.of(100, 80, 65, 50);

  /** Seconds. A faster screen is no reason to blur the picture. */
  private static final double SHORTEST_PERIOD = 1 / 60.0;

  /** A frame is late if it lasts more than this many periods. */
  private static final double LATE_RATIO = 1.25;

  /** Frames keep up if their mean is within this many periods. */
  private static final double KEEPING_UP_RATIO = 1.05;

  /** Frames are judged together, in windows that last at least this long. */
  private static final double MIN_WINDOW_SECONDS = 1;

  private static final int MIN_WINDOW_FRAMES = 10;

  /** The scale is lowered if frames do not keep up, and one in this many is late. */
  private static final int LATE_ONE_IN = 5;

  /** How long frames must keep up before the first raise. */
  private static final double FIRST_WAIT_SECONDS = 5;

  private static final double MAX_WAIT_SECONDS = 320;

  /** A raise has failed if it is undone within this time. */
  private static final double TRIAL_SECONDS = 60;

  /** Each failure multiplies the wait before the next try by this. */
  private static final double BACKOFF_FACTOR = 4;

  /** The lowest step is worth its blur only if it cuts a frame to this share. */
  private static final double WORTHWHILE_SHARE = 0.8;

  /** The lowest step is given up if it does not help for this long, which outlasts a brief load. */
  private static final double GIVE_UP_SECONDS = 8;

  /** How long frames are late at the lowest step before full scale is first timed again. */
  private static final double FIRST_RETIMING_SECONDS = 20;

  /** A slow pace is forgotten once frames have been on time for this long. */
  private static final double RECOVERY_SECONDS = 10;

  /** A slow pace varies, so it takes this many slower windows in a row to count as a change. */
  private static final int WINDOWS_TO_WORSEN = 3;

  private int step;

  /** The seconds that a frame is meant to take. */
  private double period = SHORTEST_PERIOD;

  /** The mean frame while something other than pixels is known to set the pace; otherwise 0. */
  private double slowPace;

  private int slowerWindows;

  /** The mean frame of the last window at full scale. */
  private double atFullScale;

  private double wait = FIRST_WAIT_SECONDS;
  private double retimingWait = FIRST_RETIMING_SECONDS;
  private double keptUpFor;
  private double onTimeFor;

  // The seconds and the frames for which frames have been late at the lowest step.
  private double lateFor;
  private double framesLateFor;

  /**
   * The mean frame at the lowest step, during a window that times full scale again; otherwise 0.
   */
  private double atLowestScale;

  /** The seconds for which the last raise has still to last. */
  private double onTrialFor;

  // The window so far.
  private double seconds;
  private double longest;
  private int frames;
  private int lateFrames;

  /** The percentage of the player's own scale at which to draw. */
  int percent() {
    return STEPS.get(step);
  }

  /** Goes back to full scale, and forgets all that it has found. */
  void reset() {
    moveTo(0);
    slowPace = 0;
    atLowestScale = 0;
    retimingWait = FIRST_RETIMING_SECONDS;
    wait = FIRST_WAIT_SECONDS;
    onTrialFor = 0;
    beginWindow();
  }

  /**
   * Takes the seconds from one frame to the next, and from one refresh of the screen to the next.
   */
  void follow(double frame, double refresh) {
    period = Math.max(SHORTEST_PERIOD, refresh);
    seconds += frame;
    longest = Math.max(longest, frame);
    frames++;
    lateFrames += frame > LATE_RATIO * period ? 1 : 0;
    if (seconds >= MIN_WINDOW_SECONDS && frames >= MIN_WINDOW_FRAMES) {
      // One long pause, such as dragging the window, says nothing of the cost of drawing.
      judge((seconds - longest) / (frames - 1));
      beginWindow();
    }
  }

  private void beginWindow() {
    seconds = 0;
    longest = 0;
    frames = 0;
    lateFrames = 0;
  }

  private void judge(double mean) {
    atFullScale = step == 0 ? mean : atFullScale;
    onTimeFor = mean <= KEEPING_UP_RATIO * period ? onTimeFor + seconds : 0;
    slowPace = onTimeFor < RECOVERY_SECONDS ? slowPace : 0;
    if (atLowestScale > 0) {
      endRetiming(mean);
      return;
    }
    slowerWindows = mean > LATE_RATIO * slowPace ? slowerWindows + 1 : 0;
    boolean keepsUp =
        mean <= KEEPING_UP_RATIO * period || (slowPace > 0 && slowerWindows < WINDOWS_TO_WORSEN);
    if (LATE_ONE_IN * lateFrames >= frames && !keepsUp) {
      lower(mean);
      return;
    }
    lateFor = 0;
    framesLateFor = 0;
    if (onTrialFor > 0) {
      onTrialFor -= seconds;
      wait = onTrialFor > 0 ? wait : FIRST_WAIT_SECONDS;
    }
    keptUpFor = keepsUp ? keptUpFor + seconds : 0;
    if (step > 0 && keptUpFor >= wait) {
      moveTo(step - 1);
      onTrialFor = TRIAL_SECONDS;
    }
  }

  private void lower(double mean) {
    if (onTrialFor > 0) {
      onTrialFor = 0;
      wait = Math.min(MAX_WAIT_SECONDS, BACKOFF_FACTOR * wait);
    }
    keptUpFor = 0;
    if (step < STEPS.size() - 1) {
      moveTo(step + 1);
      return;
    }
    lateFor += seconds;
    framesLateFor += seconds / mean;
    double pace = lateFor / framesLateFor;
    if (lateFor >= GIVE_UP_SECONDS && pace > WORTHWHILE_SHARE * atFullScale) {
      // Fewer pixels do not help, as with a slow processor.
      slowPace = Math.max(pace, atFullScale);
      moveTo(0);
    } else if (lateFor >= retimingWait) {
      // Full scale may have been timed during a load that has since passed.
      atLowestScale = pace;
      moveTo(0);
    }
  }

  private void endRetiming(double mean) {
    if (atLowestScale > WORTHWHILE_SHARE * mean) {
      slowPace = Math.max(atLowestScale, mean);
    } else {
      retimingWait = Math.min(MAX_WAIT_SECONDS, BACKOFF_FACTOR * retimingWait);
      moveTo(STEPS.size() - 1);
    }
    atLowestScale = 0;
  }

  private void moveTo(int other) {
    step = other;
    slowerWindows = 0;
    keptUpFor = 0;
    lateFor = 0;
    framesLateFor = 0;
  }
}
